import type { Guard } from '@exactkit/types';
import { expecting } from './internal/fault.js';

/**
 * Checks that a value is a boolean, `true` or `false`, as `typeof` does.
 *
 * @param value - Any value.
 * @returns Whether it is a boolean.
 *
 * @example
 * ```ts
 * [0, false].filter(isBoolean); // => [false]
 * ```
 */
export const isBoolean = /* @__PURE__ */ expecting(
  'a boolean',
  (value) => typeof value === 'boolean',
) as Guard<boolean>;
