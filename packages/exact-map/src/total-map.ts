import type { Column, Covering, Missing, Uninferred } from '@exactkit/types';
import type { Entry, Es } from './entry.js';
import type { EntriesHint } from './internal/initial.js';
import type { ByMembers, PerKeyMap } from './internal/per-key-map.js';
import type { Read } from './internal/access.js';
import type { Keys, Table } from './internal/table.js';
import { toMap } from './internal/to-map.js';

/**
 * A native `Map` that holds every one of its keys. `get` has no `undefined`, nothing can be removed, and
 * `has` takes any value and narrows it.
 *
 * @example
 * ```ts
 * type Stock = TotalMap<Es<['s' | 'm' | 'l', number]>>;
 *
 * const countOf = (stock: Stock, size: string): number => (stock.has(size) ? stock.get(size) : 0);
 * ```
 */
export interface TotalMap<Entries extends Es<Entry>> extends PerKeyMap<Entries> {
  /** Never set. It guides the comparison of two maps. */
  readonly '~compared'?: ByMembers<Entries>;
  /** Never set. It keeps a map from passing for one with more keys, or fewer. */
  readonly '~keys'?: (keys: Keys<Entries>) => Keys<Entries>;
  /** The value under `key`. */
  get<Key extends Keys<Entries>>(key: Key): Read<Entries, Key>;
  /** Whether any value is one of the keys. */
  has(key: unknown): key is Keys<Entries>;
}

/**
 * Makes a look-up table from a literal list of pairs: a native `Map` in which every key is present and has
 * its own value type. Keys stay literal, and values widen unless the list is `as const`.
 *
 * @example
 * ```ts
 * const codes = totalMap([[200, 'ok'], [404, 'missing']]);
 * codes.get(200).toUpperCase(); // => 'OK'
 * ```
 */
export function totalMap<Entries extends EntriesHint>(
  entries: Covering<Entries, Missing<Keys<Entries>, Column<Entries, 0>>, Table<Entries>['catchAll'][0]>,
): TotalMap<Uninferred<Entries>>;
export function totalMap(entries: unknown): unknown {
  return toMap('totalMap', entries as Iterable<unknown>);
}
