import type { Entry, Es } from './entry.js';
import type { Got, PerKey, Stored, Writable } from './internal/any-map.js';
import { checkWritable } from './internal/check-map.js';
import { lookUpOrInsert } from './internal/look-up.js';
import type { Keys } from './internal/table.js';

/**
 * The value under `key`, after storing `value` if the key was absent. It behaves as the standard method of
 * this name, which older engines lack, for the maps of this package and any `Map` or `WeakMap`.
 *
 * @example
 * ```ts
 * const counts = new Map<string, number>();
 *
 * getOrInsert(counts, 'ann', 1); // => 1
 * getOrInsert(counts, 'ann', 2); // => 1
 * ```
 */
export function getOrInsert<
  MapKey,
  Value,
  Entries extends Es<Entry> = Es<[MapKey, Value]>,
  const Key extends Keys<Entries> = never,
>(map: Writable<MapKey, Value> | PerKey<Entries>, key: Key, value: Stored<Entries, Key>): Got<Entries, Key>;
export function getOrInsert(map: unknown, key: unknown, value: unknown): unknown {
  checkWritable('getOrInsert', map, key);
  return lookUpOrInsert(map, key, () => value);
}
