import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

/**
 * Checks that a value is a symbol, as `typeof` does.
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
