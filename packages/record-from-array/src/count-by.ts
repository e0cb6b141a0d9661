import type { ItemOf } from '@exactkit/types';
import { finish, put, start, type Draft } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import type { RecordOptions } from './internal/options.js';
import type { KeySelector, SelectorParameter } from './internal/selector-types.js';
import type { UniformRecord } from './internal/uniform-record.js';

/**
 * Counts items by a field or a function. A key that no item has is absent, not zero.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param options - `nullPrototype` leaves the record without a prototype.
 * @returns A new record from each key to its number of items.
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 * ```
 */
export function countBy<
  const Items extends Iterable<unknown>,
  const Key extends KeySelector<Items, Call>,
  Call = 'call',
>(
  items: Items,
  key: SelectorParameter<Key, ItemOf<Items>, Call>,
  options?: RecordOptions,
): UniformRecord<Items, Key, number>;
export function countBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  const draft = start<number>({ countBy }, items, key, options);
  // A counter in a map takes one look-up for each item and a count in the record two, which repays the map.
  // It does not for a short list, whose draft has a prototype.
  const counters = draft instanceof Object ? undefined : new Map<PropertyKey, { count: number }>();
  let index = 0;
  for (const item of items) {
    const name = selectKey({ countBy }, key, item, index++);
    const counter = counters?.get(name);
    if (counter) counter.count++;
    else if (counters) counters.set(name, { count: 1 });
    else add(draft, name, 1);
  }
  counters?.forEach(({ count }, name) => {
    add(draft, name, count);
  });
  return finish(draft, options);
}

/** What an object inherits is never a number. */
function add(draft: Draft<number>, name: PropertyKey, count: number): void {
  const held = draft[name];
  put(draft, name, typeof held === 'number' ? held + count : count);
}
