import type { InferConstraint, UnionBound } from './internal/subject.js';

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
export function isDefined<Value, Constraint = Value, Call extends string = 'call'>(
  value: Value & InferConstraint<Constraint, Call>,
): value is Value & UnionBound<Value, Constraint, Call> & ({} | null);
export function isDefined(value: unknown): boolean {
  return value !== undefined;
}
