import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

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
export const isBigInt = /* @__PURE__ */ expecting(
  'a bigint',
  (value) => typeof value === 'bigint',
) as Guard<bigint>;
