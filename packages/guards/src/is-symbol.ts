/**
 * Whether `typeof value` is `'symbol'`.
 *
 * @param value - Any value.
 * @returns Whether it is a symbol.
 *
 * @example
 * ```ts
 * isSymbol(Symbol.iterator); // => true
 * ```
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol';
}
