import type { ItemOf } from '@exactkit/types';
import type { BoundBy } from './internal/bounds.js';
import { fold, type Selector } from './internal/fold.js';
import type { RecordOptions } from './internal/options.js';
import type { CertainKeys, Keyed, KeySelector } from './internal/selector.js';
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
export function groupBy<const Items extends Iterable<unknown>, Key extends KeySelector<Items>>(
  items: Items,
  key: Key,
  options?: RecordOptions,
): RecordFrom<
  Keyed<ItemOf<Items>, Key>,
  CertainKeys<Items, Key>,
  BoundBy<ItemOf<Items>, Key, [ItemOf<Items>, ...ItemOf<Items>[]]>,
  true
>;
export function groupBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  return fold('groupBy', items, key, options, (record, name, item) => {
    const group = record[name] as unknown[] | undefined;
    if (group) group.push(item);
    else record[name] = [item];
  });
}
