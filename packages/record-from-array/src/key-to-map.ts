import { collectMap } from './internal/collect-map.js';
import type { DuplicateOptions } from './internal/options.js';
import type { Selector } from './internal/select.js';
import type { AnySelector, FieldValue, MapSelector } from './internal/selector-types.js';

/**
 * Indexes items in a native `Map`, by a field or a function. Unlike those of a record, its keys may be of any
 * type, `undefined` included, and stay in the order met.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `onDuplicate` says which item a repeated key keeps: the `'last'`, the `'first'`, or `'throw'`.
 * @returns A new `Map` from each key to its item.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const users = [{ id: 7, name: 'ann' }];
 *
 * keyToMap(users, 'id').get(7)?.name; // => 'ann'
 * ```
 */
export function keyToMap<
  Item,
  const Key extends AnySelector<Item, Item, Result, Call>,
  Result = never,
  Call = 'call',
>(
  items: Iterable<Item>,
  key: MapSelector<Key, Item, Result, Call>,
  options?: DuplicateOptions,
): Map<FieldValue<Item, Key, Call> | Result, Item>;
export function keyToMap(items: Iterable<unknown>, key: Selector, options?: DuplicateOptions): unknown {
  return collectMap({ keyToMap }, items, options, key);
}
