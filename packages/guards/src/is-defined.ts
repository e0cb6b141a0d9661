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
export function isDefined<Value>(value: Value): value is Defined<Value> {
  return value !== undefined;
}

/** Generic code keeps this in one piece. From a plain intersection it would get an `Item & null`, which fits every later guard. */
type Defined<Value> = Value extends undefined ? never : Value & ({} | null);
