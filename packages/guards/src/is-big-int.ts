/**
 * Whether `typeof value` is `'bigint'`.
 *
 * @param value - Any value.
 * @returns Whether it is a bigint.
 *
 * @example
 * ```ts
 * [1, 2n].filter(isBigInt); // => [2n]
 * ```
 */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === 'bigint';
}
