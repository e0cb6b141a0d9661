import type { PlainBesideKnown } from './internal/direct-call.js';
import type { AtCall } from './internal/subject.js';

/**
 * Whether a value is neither `undefined` nor `null`. Unlike `Boolean`, it keeps `0`, `''` and `false`.
 *
 * @param value - Any value.
 * @returns Whether it is anything but `null` and `undefined`.
 *
 * @example
 * ```ts
 * [0, null, undefined].filter(isPresent); // => [0]
 * ```
 */
export function isPresent<Value, This = unknown, Call extends string = 'call'>(
  this: This,
  value: Value,
): value is (Value & {}) | AtCall<Call, PlainBesideKnown<Value, {}, This, Call>> {
  return value != null;
}
