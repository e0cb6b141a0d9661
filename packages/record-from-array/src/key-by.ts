import type { ItemOf } from '@exactkit/types';
import type { GenericRecordBy } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/select.js';
import type { SingleOptions } from './internal/options.js';
import type { CertainKeys, KeyItemPairs, KeySelector } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Converts an array to an object in which you look up each item by its id, or by another key. The key is a property,
 * or what a function returns.
 *
 * If the list is written out, every key is known to be there, with the type of its own item. From an ordinary array
 * any key may be missing, so reading one may give `undefined`.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `onDuplicate` says which value a repeated key keeps. `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its item.
 * @throws TypeError if an item gives no string, number or symbol.
 * @throws RangeError if a key comes again with a different value, unless `onDuplicate` says which one to keep.
 *
 * @example
 * ```ts
 * const plans = keyBy([{ name: 'free', seats: 1 }, { name: 'team', seats: 20 }], 'name');
 * plans.team.seats; // => 20
 * ```
 */
export function keyBy<const Items extends Iterable<unknown>, const Key extends KeySelector<Items>>(
  items: Items,
  key: Key & {},
  options?: SingleOptions,
): RecordFrom<
  KeyItemPairs<Items, Key>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, ItemOf<Items>>
>;
export function keyBy(items: Iterable<unknown>, key: Selector, options?: SingleOptions): unknown {
  return collect({ keyBy }, items, options, key);
}
