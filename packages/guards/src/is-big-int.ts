import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

/**
 * Checks that a value is a bigint, as `typeof` does.
 *
 * @param value - Any value.
 * @returns Whether it is a bigint.
 *
 * @example
 * ```ts
 * [1, 2n].filter(isBigInt); // => [2n]
 * ```
 */
export const isBigInt = /* @__PURE__ */ expecting(
  'a bigint',
  (value) => typeof value === 'bigint',
) as Guard<bigint>;
