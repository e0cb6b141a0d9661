import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

/**
 * Checks that a value is a number, as `typeof` does. That includes `NaN` and the infinities.
 *
 * @param value - Any value.
 * @returns Whether it is a number.
 *
 * @example
 * ```ts
 * ['a', 1].filter(isNumber); // => [1]
 * ```
 */
export const isNumber = /* @__PURE__ */ expecting(
  'a number',
  (value) => typeof value === 'number',
) as Guard<number>;
