import { checkFunction } from '@exactkit/checks';
import type { Entry, Es } from './entry.js';
import { checkMap } from './internal/check-map.js';
import { lookUp } from './internal/look-up.js';
import type { OnlyIfKeyOf, PerKeyMap, ValueFound } from './internal/map-parameters.js';
import type { ReadableMap } from './map-kinds.js';

/**
 * The value under `key` in a map with a type for each key, or what `fallback` returns.
 *
 * @param map - A map from `exactMap`, `recordMap` or `totalMap`, or an `ExactKeyMap`.
 * @param key - The key to look up.
 * @param fallback - Gives the result for an absent key. It is handed the key, and nothing is stored.
 * @returns The stored value, or the fallback's.
 *
 * @example
 * ```ts
 * const settings = exactMap([['host', 'db1'], ['port', 80]]);
 *
 * getOrElse(settings, 'port', () => 0) + 1; // => 81
 * ```
 */
export function getOrElse<const Key, Fallback, Entries extends Es<Entry> = never>(
  map: PerKeyMap<Entries>,
  key: Key,
  fallback: (key: Key) => Fallback,
  ...none: OnlyIfKeyOf<Entries, Key>
): ValueFound<Entries, Key> | Fallback;
/**
 * Gets a value from a map, or a default value if the key is missing. Unlike `??`, it keeps a stored `null` or
 * `undefined`.
 *
 * @param map - A `Map`, a `ReadonlyMap` or a `WeakMap`.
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
export function getOrElse<Key, Value, Fallback>(
  map: ReadableMap<Key, Value>,
  key: NoInfer<Key>,
  fallback: (key: Key) => Fallback,
): Value | Fallback;
export function getOrElse(map: unknown, key: unknown, fallback: (key: never) => unknown): unknown {
  checkMap({ getOrElse }, map);
  checkFunction({ getOrElse }, fallback, 'the fallback');
  return lookUp(map, key, fallback);
}
