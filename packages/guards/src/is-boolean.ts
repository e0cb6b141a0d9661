/**
 * Whether `typeof value` is `'boolean'`.
 *
 * @param value - Any value.
 * @returns Whether it is a boolean.
 *
 * @example
 * ```ts
 * [0, false].filter(isBoolean); // => [false]
 * ```
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}
