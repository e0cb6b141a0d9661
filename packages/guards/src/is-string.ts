import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

/**
 * Checks that a value is a string, as `typeof` does. A boxed `String` is not one.
 *
 * @param value - Any value.
 * @returns Whether it is a string.
 *
 * @example
 * ```ts
 * ['a', 1].filter(isString); // => ['a']
 * ```
 */
export const isString = /* @__PURE__ */ expecting(
  'a string',
  (value) => typeof value === 'string',
) as Guard<string>;
