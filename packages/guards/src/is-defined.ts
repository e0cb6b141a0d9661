import type { AtCall } from './internal/generic/at-call.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { DefinedPart } from './internal/generic/defined.js';

/**
 * Whether a value is not `undefined`. `null` is defined.
 *
 * @param value - Any value.
 * @returns Whether it is anything but `undefined`.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(isDefined); // => [1, null]
 * ```
 */
export const isDefined = ((value: unknown): boolean => value !== undefined) as DefinedGuard;

/**
 * The type of `isDefined`. Only its name is API, which keeps hovers and declaration files short.
 *
 * @example
 * ```ts
 * export const guard: DefinedGuard = isDefined;
 * ```
 */
export interface DefinedGuard {
  /** Whether `value` is anything but `undefined`. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value & InferConstraint<Constraint, Call>,
  ): value is AtCall<Call, DefinedPart<Value, Constraint, Call>, Value & ({} | null)>;
}
