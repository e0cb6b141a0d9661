import { collectMap } from './internal/collect-map.js';
import type { DuplicateOptions } from './internal/options.js';
import { checkSelector, type Selector } from './internal/select.js';
import type { AnySelector, FieldValue, MapSelector } from './internal/selector-types.js';

/**
 * Like `toRecord`, but makes a native `Map`, whose keys may be of any type and stay in the order met. It replaces
 * `new Map(items.map((item) => [item.id, item.name]))`, and can refuse a repeated key.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param value - The field or the function that gives an item's value.
 * @param options - `onDuplicate` says which item a repeated key keeps: the `'last'`, the `'first'`, or `'throw'`.
 * @returns A new `Map` from each key to its value.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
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
  const Key extends AnySelector<Item, Item, KeyResult, Call>,
  const Value extends AnySelector<Item, Item, ValueResult, Call>,
  KeyResult = never,
  ValueResult = never,
  Call = 'call',
>(
  items: Iterable<Item>,
  key: MapSelector<Key, Item, KeyResult, Call>,
  value: MapSelector<Value, Item, ValueResult, Call>,
  options?: DuplicateOptions,
): Map<FieldValue<Item, Key, Call> | KeyResult, FieldValue<Item, Value, Call> | ValueResult>;
export function toMap(
  items: Iterable<unknown>,
  key: Selector,
  value: Selector,
  options?: DuplicateOptions,
): unknown {
  checkSelector({ toMap }, value);
  return collectMap({ toMap }, items, options, key, value);
}
