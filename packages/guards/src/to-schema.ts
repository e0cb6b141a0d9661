import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { TargetOf } from './internal/claims.js';
import { sentenceFor } from './internal/explain.js';
import { faultIn } from './internal/fault.js';
import type { Check } from './internal/read-property.js';

/**
 * Converts a guard to a Standard Schema, the validator that tRPC, Hono and form libraries accept. Its `validate` gives
 * the path and the message of a failure without throwing. It follows version 1 of the standard.
 *
 * @param guard - A type predicate: one of this package, or your own.
 * @returns A schema that gives back the same value, or one issue for the first field at fault.
 *
 * @example
 * ```ts
 * const { validate } = toSchema(shape({ qty: isNumber }))['~standard'];
 *
 * validate({ qty: '2' }).issues; // => [{ path: ['qty'], message: 'value.qty is a string, expected a number' }]
 * ```
 */
export function toSchema<Test extends Guard<unknown>>(guard: Test): Schema<TargetOf<Test>>;
export function toSchema(guard: Check): Schema<unknown> {
  checkGuard({ toSchema }, guard);
  return {
    '~standard': {
      version: 1,
      vendor: 'exactkit',
      validate(value) {
        if (guard(value)) return { value };
        const fault = faultIn(value, guard);
        return { issues: [{ path: fault.path, message: sentenceFor(fault) }] };
      },
    },
  };
}

/**
 * What `toSchema` returns: a `StandardSchemaV1<Type>` whose `validate` never gives a promise.
 *
 * @example
 * ```ts
 * const port: Schema<number> = toSchema(isNumber);
 * ```
 */
export interface Schema<Type> {
  /** What the standard asks of a schema. `types` is never set: libraries infer from it. */
  '~standard': {
    version: 1;
    vendor: string;
    validate: (
      value: unknown,
    ) => { value: Type; issues?: undefined } | { issues: { path: PropertyKey[]; message: string }[] };
    types?: { input: Type; output: Type };
  };
}
