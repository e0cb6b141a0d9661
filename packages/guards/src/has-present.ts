import { allHold } from './internal/all-hold.js';
import type { HavingAll, KeyFor } from './internal/having.js';
import { isPresent } from './is-present.js';

/**
 * Whether none of these properties is `undefined` or `null`. Getters count. It narrows the object.
 *
 * @example
 * ```ts
 * const endOf = (booking: { end: Date | null }) => (hasPresent(booking, 'end') ? booking.end.getTime() : 0);
 * endOf({ end: null }); // => 0
 * ```
 */
export function hasPresent<Value, Keys extends readonly KeyFor<Value>[]>(
  object: Value,
  ...keys: Keys
): object is HavingAll<Value, Keys, {}> {
  return allHold(object, keys, isPresent);
}
