import { expecting } from './internal/fault.js';

/**
 * Checks that a value is neither `null` nor `undefined`; pass it to `filter` to remove both from an array. Unlike
 * `filter(Boolean)`, it narrows the items, and keeps `0`, `''` and `false`.
 *
 * @param value - Any value.
 * @returns Whether it is anything but `null` and `undefined`.
 *
 * @example
 * ```ts
 * [0, null, undefined].filter(isPresent); // => [0]
 * ```
 */
export const isPresent = /* @__PURE__ */ expecting('a value', (value) => value != null) as <Value>(
  value: Value,
) => value is Value & {};
