import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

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
export const isSymbol = /* @__PURE__ */ expecting(
  'a symbol',
  (value) => typeof value === 'symbol',
) as Guard<symbol>;
