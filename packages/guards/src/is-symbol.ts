/**
 * Whether `typeof value` is `'symbol'`.
 *
 * @example
 * ```ts
 * isSymbol(Symbol.iterator); // => true
 * ```
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol';
}
