/**
 * Whether `typeof value` is `'number'`. That includes `NaN` and the infinities.
 *
 * @example
 * ```ts
 * ['a', 1].filter(isNumber); // => [1]
 * ```
 */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}
