import { collectMap } from './internal/collect-map.js';
import type { DuplicateOptions } from './internal/options.js';
import type { Selector } from './internal/select.js';
import type { AnySelector, SelectedValue } from './internal/selector-types.js';

/**
 * Converts an array to a `Map` in which you look up each item by its id, or by another key. Unlike the keys of an
 * object, those of a `Map` may be of any type, and stay in the order met.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `onDuplicate` says which value a repeated key keeps: the `'last'`, the `'first'`, or `'throw'`.
 * @returns A new `Map` from each key to its item.
 * @throws RangeError if a key comes again with a different value, unless `onDuplicate` says which one to keep.
 *
 * @example
 * ```ts
 * const users = [{ id: 7, name: 'ann' }];
 *
 * keyToMap(users, 'id').get(7)?.name; // => 'ann'
 * ```
 */
export function keyToMap<Item, const Key extends AnySelector<Item, Expected>, Expected = never>(
  items: Iterable<Item>,
  key: Key & {},
  options?: DuplicateOptions,
): Map<SelectedValue<Item, Key> | Expected, Item>;
export function keyToMap(items: Iterable<unknown>, key: Selector, options?: DuplicateOptions): unknown {
  return collectMap({ keyToMap }, items, options, key);
}
