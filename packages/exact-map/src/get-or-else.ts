import { checkFunction } from '@exactkit/checks';
import type { Entry, Es } from './entry.js';
import type { HelperResult, PerKeyMap, ReadableMap } from './internal/map-parameters.js';
import { checkMap } from './internal/check-map.js';
import { lookUp } from './internal/look-up.js';

/**
 * The value under `key`, or what `fallback` returns. Unlike `??`, it keeps a stored `null` or `undefined`.
 * It takes the maps of this package, and any `Map`, `ReadonlyMap` or `WeakMap`.
 *
 * @param map - A `Map`, a `ReadonlyMap`, a `WeakMap` or a map of this package.
 * @param key - The key to look up.
 * @param fallback - Gives the result for an absent key. It is handed the key, and nothing is stored.
 * @returns The stored value, or the fallback's.
 *
 * @example
 * ```ts
 * const limits = new Map<string, number | null>([['admin', null]]);
 *
 * getOrElse(limits, 'admin', () => 10); // => null
 * getOrElse(limits, 'guest', () => 10); // => 10
 * ```
 */
export function getOrElse<
  MapKey,
  Value,
  Entries extends Es<Entry> = Es<[MapKey, Value]>,
  const Key extends MapKey = never,
  Fallback = never,
>(
  map: ReadableMap<MapKey, Value> | PerKeyMap<Entries>,
  key: Key,
  fallback: (key: Key) => Fallback,
): HelperResult<Entries, Key> | Fallback;
export function getOrElse(map: unknown, key: unknown, fallback: (key: never) => unknown): unknown {
  checkMap({ getOrElse }, map);
  checkFunction({ getOrElse }, fallback, 'the fallback');
  return lookUp(map, key, fallback);
}
