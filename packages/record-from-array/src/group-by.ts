import type { ItemOf } from '@exactkit/types';
import type { BoundBy } from './internal/bounds.js';
import { finish, put, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import type { RecordOptions } from './internal/options.js';
import type { CertainKeys, Keyed, KeySelector, Selecting } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Groups items by a field or a function, in their order. A group that may be absent is optional, one that
 * is there is not empty, and grouping a union by its discriminant narrows each group.
 *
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
  key: Selecting<Key, ItemOf<Items>, Call>,
  options?: RecordOptions,
): RecordFrom<
  Keyed<Items, Key>,
  CertainKeys<Items, Key>,
  BoundBy<ItemOf<Items>, Key, [ItemOf<Items>, ...ItemOf<Items>[]]>,
  true
>;
export function groupBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  const draft = start<unknown[]>('groupBy', items, key, options);
  let index = 0;
  for (const item of items) {
    const name = selectKey('groupBy', key, item, index++);
    const group = draft[name];
    // What an object inherits is never an array.
    if (Array.isArray(group)) group.push(item);
    else put(draft, name, [item]);
  }
  return finish(draft, options);
}
