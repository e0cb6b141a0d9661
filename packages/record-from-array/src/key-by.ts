import type { ItemOf } from '@exactkit/types';
import type { GenericRecordBy } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/select.js';
import type { SingleOptions } from './internal/options.js';
import type { CertainKeys, KeyItemPairs, KeySelector, SelectorParameter } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Indexes items by a field or a function. From a literal list every key is present and has its own item's type. From
 * any other, literal keys are optional, and a `string` key gives an index signature, which TypeScript takes to have
 * every key.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `onDuplicate` says which item a repeated key keeps, and `nullPrototype` leaves the record
 * without a prototype.
 * @returns A new record from each key to its item.
 * @throws TypeError if an item gives no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const plans = keyBy([{ name: 'free', seats: 1 }, { name: 'team', seats: 20 }], 'name');
 * plans.team.seats; // => 20
 * ```
 */
export function keyBy<
  const Items extends Iterable<unknown>,
  const Key extends KeySelector<Items, Call>,
  Call = 'call',
>(
  items: Items,
  key: SelectorParameter<Key, ItemOf<Items>, Call>,
  options?: SingleOptions,
): RecordFrom<
  KeyItemPairs<Items, Key>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, ItemOf<Items>>
>;
export function keyBy(items: Iterable<unknown>, key: Selector, options?: SingleOptions): unknown {
  return collect({ keyBy }, items, options, key);
}
