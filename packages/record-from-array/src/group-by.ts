import type { ItemOf } from '@exactkit/types';
import type { GenericRecordBy } from './internal/generic-record.js';
import { finish, put, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import type { RecordOptions } from './internal/options.js';
import type { CertainKeys, KeyItemPairs, KeySelector, SelectorParameter } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Groups items by a field or a function, in their order. No group is empty, and grouping a union by its discriminant
 * narrows each group. A group under a literal key is optional. A `string` key gives an index signature, which
 * TypeScript takes to have every key: turn on `noUncheckedIndexedAccess`, or use `groupToMap`.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `nullPrototype` leaves the record without a prototype.
 * @returns A new record from each key to a non-empty array of its items.
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * type Input = { type: 'click'; x: number } | { type: 'key'; code: string };
 * const inputs: Input[] = [{ type: 'click', x: 4 }];
 *
 * groupBy(inputs, 'type').click?.[0].x; // => 4
 * ```
 */
export function groupBy<
  const Items extends Iterable<unknown>,
  const Key extends KeySelector<Items, Call>,
  Call = 'call',
>(
  items: Items,
  key: SelectorParameter<Key, ItemOf<Items>, Call>,
  options?: RecordOptions,
): RecordFrom<
  KeyItemPairs<Items, Key>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, [ItemOf<Items>, ...ItemOf<Items>[]]>,
  true
>;
export function groupBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  const draft = start<unknown[]>({ groupBy }, items, key, options);
  let index = 0;
  for (const item of items) {
    const name = selectKey({ groupBy }, key, item, index++);
    const group = draft[name];
    // What an object inherits is never an array.
    if (Array.isArray(group)) group.push(item);
    else put(draft, name, [item]);
  }
  return finish(draft, options);
}
