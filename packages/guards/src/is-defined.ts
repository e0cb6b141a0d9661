import { expecting } from './internal/fault.js';

/**
 * Checks that a value is not `undefined`; pass it to `filter` to remove `undefined` from an array. It keeps `null`. To
 * remove that too, use `isPresent`.
 *
 * @param value - Any value.
 * @returns Whether it is anything but `undefined`.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(isDefined); // => [1, null]
 * ```
 */
export const isDefined = /* @__PURE__ */ expecting('a defined value', (value) => value !== undefined) as <
  Value,
>(
  value: Value,
  // Generic code keeps this in one piece. From a plain intersection it would get an `Item & null`, which fits every later guard.
) => value is Value extends undefined ? never : Value & ({} | null);
