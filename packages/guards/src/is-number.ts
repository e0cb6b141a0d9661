/**
 * Whether `typeof value` is `'number'`. That includes `NaN` and the infinities.
 *
 * @param value - Any value.
 * @returns Whether it is a number.
 *
 * @example
 * ```ts
 * ['a', 1].filter(isNumber); // => [1]
 * ```
 */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}
