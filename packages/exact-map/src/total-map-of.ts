import type { InferredTuple } from '@exactkit/shared-types';
import type { Column, Covering, Missing, Repeated } from '@exactkit/types';
import type { Entry, Es } from './entry.js';
import { toMap } from './internal/to-map.js';
import type { TotalMap } from './total-map.js';

/**
 * Makes a native `Map` with every key of a union. A key that is missing or repeated does not compile.
 *
 * @typeParam Key - The union of keys that must all be there.
 * @typeParam Value - The type of the values.
 * @returns A function that takes one `[key, value]` pair for each key, and makes the map.
 *
 * @example
 * ```ts
 * const stock = totalMapOf<'s' | 'm', number>()([['s', 1], ['m', 0]]);
 *
 * stock.set('m', stock.get('m') + 1);
 * stock.get('m'); // => 1
 * ```
 */
export function totalMapOf<Key, Value>(): <Entries extends InferredTuple<Entry<Key, Value>>>(
  entries: Covering<Entries, Missing<Key, Column<Entries, 0>>, Repeated<Column<Entries, 0>>>,
) => TotalMap<Es<[Key, Value]>>;
export function totalMapOf(): unknown {
  return (entries: Iterable<unknown>) => toMap('totalMapOf', entries);
}
