import type { InferredTuple } from '@exactkit/shared-types';
import type { Column, Covering, Missing, Repeated } from '@exactkit/types';
import type { Entry, Es } from './entry.js';
import { mapOfEntries } from './internal/map-of-entries.js';
import type { TotalMap } from './total-map.js';

/**
 * Makes a `Map` that must have every member of a union as a key. A key that is missing or repeated is a compile error.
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
export function totalMapOf<Key, Value>(): TotalMapMaker<Key, Value>;
export function totalMapOf(): unknown {
  const make = (entries: Iterable<unknown>): unknown => mapOfEntries({ totalMapOf: make }, entries);
  return make;
}

/**
 * The function that `totalMapOf` returns. It is exported only so that your declaration files can name it, so let its
 * type arguments be inferred.
 *
 * @example
 * ```ts
 * export const stockOf = totalMapOf<'s' | 'm', number>(); // A `TotalMapMaker`.
 * ```
 */
export interface TotalMapMaker<Key, Value> {
  /** Makes the map from one `[key, value]` pair for each key. */
  <Entries extends InferredTuple<Entry<Key, Value>>>(
    entries: Covering<Entries, Missing<Key, Column<Entries, 0>>, Repeated<Column<Entries, 0>>>,
  ): TotalMap<Es<[Key, Value]>>;
}
