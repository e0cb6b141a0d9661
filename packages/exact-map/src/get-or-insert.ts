import type { Entry, Es } from './entry.js';
import { checkWritable } from './internal/check-map.js';
import { lookUpOrInsert } from './internal/look-up.js';
import type { IfPerKey, KeyToStore, PerKeyMap, ValueFound, ValueToStore } from './internal/map-parameters.js';
import type { WritableMap } from './map-kinds.js';

/**
 * Gets a value from a map, after setting a default if the key is missing. It does the job of the standard method of
 * this name, which older engines lack.
 *
 * Unlike that method, it calls the map's own `has`, `set` and `get`, so the overrides of a subclass run.
 *
 * @param map - A `Map`, a `WeakMap` or a map of this package.
 * @param key - The key to look up.
 * @param value - What to store if the key is absent.
 * @returns What the map then holds under the key.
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
  Entries extends Es<Entry> = never,
  const Key extends KeyToStore<MapKey, Entries> = never,
>(
  map: WritableMap<MapKey, Value> | IfPerKey<Entries, PerKeyMap<Entries>, never>,
  key: Key,
  value: IfPerKey<Entries, ValueToStore<Entries, Key>, NoInfer<Value>>,
): IfPerKey<Entries, ValueFound<Entries, Key>, Value>;
export function getOrInsert(map: unknown, key: unknown, value: unknown): unknown {
  checkWritable({ getOrInsert }, map, key);
  return lookUpOrInsert(map, key, () => value);
}
