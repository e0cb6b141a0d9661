/**
 * Whether a value is neither `undefined` nor `null`. Unlike `Boolean`, it keeps `0`, `''` and `false`.
 *
 * @example
 * ```ts
 * [0, null, undefined].filter(isPresent); // => [0]
 * ```
 */
export function isPresent<Value>(value: Value): value is Value & {} {
  return value != null;
}
