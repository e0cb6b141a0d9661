/**
 * Whether `typeof value` is `'string'`. A boxed `String` is not one.
 *
 * @param value - Any value.
 * @returns Whether it is a string.
 *
 * @example
 * ```ts
 * ['a', 1].filter(isString); // => ['a']
 * ```
 */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}
