import { checkFunction } from '@exactkit/checks';
import type { Entry, Es } from './entry.js';
import { checkWritable } from './internal/check-map.js';
import { lookUpOrInsert } from './internal/look-up.js';
import type { IfPerKey, KeyToStore, PerKeyMap, ValueFound, ValueToStore } from './internal/map-parameters.js';
import type { WritableMap } from './map-kinds.js';

/**
 * Gets a value from a map, or creates it with a function and stores it if the key is missing, as a cache does. It does
 * the job of the standard method of this name, which older engines lack.
 *
 * Unlike that method, it calls the map's own `has`, `set` and `get`, so the overrides of a subclass run. It returns
 * what the map then holds, which in a reactive store is the tracked value.
 *
 * @param map - A `Map`, a `WeakMap` or a map of this package.
 * @param key - The key to look up.
 * @param compute - Gives the value to store, from the key. It is called only if the key is absent.
 * @returns What the map then holds under the key.
 *
 * @example
 * ```ts
 * const tags = new Map<string, string[]>();
 *
 * getOrInsertComputed(tags, 'ann', () => []).push('admin');
 * tags.get('ann'); // => ['admin']
 * ```
 */
export function getOrInsertComputed<
  MapKey,
  Value,
  Entries extends Es<Entry> = never,
  const Key extends KeyToStore<MapKey, Entries> = never,
>(
  map: WritableMap<MapKey, Value> | IfPerKey<Entries, PerKeyMap<Entries>, never>,
  key: Key,
  compute: IfPerKey<Entries, (key: Key) => ValueToStore<Entries, Key>, (key: Key) => NoInfer<Value>>,
): IfPerKey<Entries, ValueFound<Entries, Key>, Value>;
export function getOrInsertComputed(map: unknown, key: unknown, compute: (key: never) => unknown): unknown {
  checkWritable({ getOrInsertComputed }, map, key);
  checkFunction({ getOrInsertComputed }, compute);
  return lookUpOrInsert(map, key, compute);
}
