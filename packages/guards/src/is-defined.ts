/**
 * Whether a value is not `undefined`. `null` is defined.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(isDefined); // => [1, null]
 * ```
 */
export function isDefined<Value>(value: Value): value is Value & ({} | null) {
  return value !== undefined;
}
