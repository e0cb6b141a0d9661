import { finish, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import { recordChoices, type RecordOptions } from './internal/options.js';
import type { KeySelector } from './internal/selector-types.js';
import type { UniformRecord } from './internal/uniform-record.js';

/**
 * Counts how many items of an array have each value of a field, or each result of a function. A key that no item has
 * is missing, and not zero.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its number of items.
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 * ```
 */
export function countBy<const Items extends Iterable<unknown>, const Key extends KeySelector<Items>>(
  items: Items,
  key: Key & {},
  options?: RecordOptions,
): UniformRecord<Items, Key, number>;
export function countBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  const caller = { countBy };
  const draft = start<number>(caller, items, key, options, recordChoices);
  // A counter in a map takes one look-up for each item, and a count in the record two. A long list repays the map.
  const counters = (items as unknown[]).length < 32 ? undefined : new Map<PropertyKey, { count: number }>();
  let index = 0;
  for (const item of items) {
    const name = selectKey(caller, key, item, index++);
    const counter = counters?.get(name);
    if (counter) counter.count++;
    else if (counters) counters.set(name, { count: 1 });
    else draft[name] = (draft[name] ?? 0) + 1;
  }
  // `1` and `'1'` have a counter each.
  counters?.forEach(({ count }, name) => (draft[name] = (draft[name] ?? 0) + count));
  return finish(draft, options);
}
