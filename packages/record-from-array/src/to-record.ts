import type { ItemOf } from '@exactkit/types';
import type { GenericRecordBy } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { ListItem } from './internal/list-item.js';
import { checkSelector, type Selector } from './internal/select.js';
import type { SingleOptions } from './internal/options.js';
import type {
  AnySelector,
  AreFunctions,
  CertainKeys,
  KeySelector,
  SelectedKey,
  SelectedValue,
} from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Converts an array to an object from one field of each item to another, such as from id to name. The key and the
 * value are each a field name or a function. Use it in place of a `reduce` into `{} as Record<…>`.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param value - The field or the function that gives an item's value.
 * @param options - `onDuplicate` says which value a repeated key keeps. `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its value.
 * @throws TypeError if an item gives no string, number or symbol.
 * @throws RangeError if a key comes again with a different value, unless `onDuplicate` says which one to keep.
 *
 * @example
 * ```ts
 * const seats = toRecord([{ name: 'free', seats: 1 }, { name: 'team', seats: 20 }], 'name', 'seats');
 * seats; // => { free: 1, team: 20 }
 * ```
 */
export function toRecord<
  const Items extends Iterable<unknown>,
  const Key extends KeySelector<Items>,
  const Value extends AnySelector<ItemOf<Items>, Expected, ListItem<Items>>,
  Expected = never,
>(
  items: Items,
  key: Key & {},
  value: Value & {},
  options?: SingleOptions,
): RecordFrom<
  Pairs<Items, Key, Value>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, SelectedValue<ItemOf<Items>, Value>>,
  false,
  Record<PropertyKey, Expected>
>;
export function toRecord(
  items: Iterable<unknown>,
  key: Selector,
  value: Selector,
  options?: SingleOptions,
): unknown {
  checkSelector({ toRecord }, value);
  return collect({ toRecord }, items, options, key, value);
}

/** A `[key, value]` pair for each kind of item. */
type Pairs<Items, Key, Value> =
  AreFunctions<Items, Key | Value> extends true
    ? [SelectedKey<never, Key>, SelectedValue<never, Value>]
    : PairOfEach<ItemOf<Items>, Key, Value>;

/** `Pairs`, one member at a time. */
type PairOfEach<Item, Key, Value> = Item extends unknown
  ? [SelectedKey<Item, Key>, SelectedValue<Item, Value>]
  : never;
