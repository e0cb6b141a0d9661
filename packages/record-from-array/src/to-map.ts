import { collectMap } from './internal/collect-map.js';
import type { DuplicateOptions } from './internal/options.js';
import { checkSelector, type Selector } from './internal/select.js';
import type { AnySelector, SelectedValue } from './internal/selector-types.js';

/**
 * Converts an array to a `Map` from one field of each item to another. Use it in place of
 * `new Map(items.map((item) => [item.id, item.name]))`. It is `toRecord` for keys of any type, which stay in the order
 * met.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param value - The field or the function that gives an item's value.
 * @param options - `onDuplicate` says which value a repeated key keeps: the `'last'`, the `'first'`, or `'throw'`.
 * @returns A new `Map` from each key to its value.
 * @throws RangeError if a key comes again with a different value, unless `onDuplicate` says which one to keep.
 *
 * @example
 * ```ts
 * const users = [{ id: 7, name: 'ann' }];
 *
 * toMap(users, 'id', 'name').get(7); // => 'ann'
 * ```
 */
export function toMap<
  Item,
  const Key extends AnySelector<Item>,
  const Value extends AnySelector<Item, Expected>,
  Expected = never,
>(
  items: Iterable<Item>,
  key: Key & {},
  value: Value & {},
  options?: DuplicateOptions,
): Map<SelectedValue<Item, Key>, SelectedValue<Item, Value> | Expected>;
export function toMap(
  items: Iterable<unknown>,
  key: Selector,
  value: Selector,
  options?: DuplicateOptions,
): unknown {
  checkSelector({ toMap }, value);
  return collectMap({ toMap }, items, options, key, value);
}
