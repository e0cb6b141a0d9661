import type { ItemOf } from '@exactkit/types';
import type { GenericRecordBy } from './internal/generic-record.js';
import { finish, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import { recordChoices, type RecordOptions } from './internal/options.js';
import type { CertainKeys, KeyItemPairs, KeySelector } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Groups the items of an array by a property or a function, into an object of arrays. The items keep their order, and
 * no group is empty. If you group a union by its discriminant, each group is narrowed.
 *
 * A key that no item has is missing, so reading a group may give `undefined`.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to a non-empty array of its items.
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
export function groupBy<const Items extends Iterable<unknown>, const Key extends KeySelector<Items>>(
  items: Items,
  key: Key & {},
  options?: RecordOptions,
): RecordFrom<
  KeyItemPairs<Items, Key>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, [ItemOf<Items>, ...ItemOf<Items>[]]>,
  true
>;
export function groupBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  const caller = { groupBy };
  const draft = start<unknown[]>(caller, items, key, options, recordChoices);
  let index = 0;
  for (const item of items) {
    const name = selectKey(caller, key, item, index++);
    const group = draft[name];
    if (group) group.push(item);
    else draft[name] = [item];
  }
  return finish(draft, options);
}
