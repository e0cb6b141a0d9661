import type { Guard } from '@exactkit/types';
import type { AllExact, BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { SureOf, TargetOf } from './internal/claims.js';
import { explained } from './internal/composite.js';
import { expectation } from './internal/expectation.js';
import type { Check } from './internal/read-property.js';

/**
 * A guard for a value that passes at least one of these guards.
 *
 * @param guards - The guards to try, in order.
 * @returns A guard for the union of their types.
 *
 * @example
 * ```ts
 * const isId = anyOf(isString, isNumber);
 *
 * ['a', 1, null].filter(isId); // => ['a', 1]
 * ```
 */
export function anyOf<Tests extends readonly Guard<unknown>[]>(
  ...guards: Tests
): BuiltGuard<
  AllExact<Tests>,
  TargetOf<Tests[number]>,
  number extends Tests['length'] ? never : { [Position in keyof Tests]: SureOf<Tests[Position]> }[number]
>;
export function anyOf(...guards: Check[]): Check {
  guards.forEach((guard, index) => checkGuard({ anyOf }, guard, index));
  return explained(
    (value) => guards.some((guard) => guard(value)),
    () => guards.map(expectation).join(' or ') || 'nothing',
  );
}
