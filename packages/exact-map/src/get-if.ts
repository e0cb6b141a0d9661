import { checkFunction } from '@exactkit/checks';
import type { GuardOn, Takes } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import type { ValueFound, HelperResult, PerKeyMap, ReadableMap } from './internal/map-parameters.js';
import { checkMap } from './internal/check-map.js';
import { lookUp } from './internal/look-up.js';

/**
 * The value under `key` if it passes a guard, in place of `map.get(key) as Subtype | undefined`. The guard is not
 * called for an absent key.
 *
 * @param map - A map of this package, or any `Map`, `ReadonlyMap` or `WeakMap`.
 * @param key - The key to look up.
 * @param guard - Any type predicate on the map's values.
 * @returns The narrowed value, or `undefined` if the key is absent or the value fails.
 *
 * @example
 * ```ts
 * const cells = new Map<string, string | number>([['A1', 7], ['A2', 'total']]);
 * const isCount = (cell: unknown): cell is number => typeof cell === 'number';
 *
 * getIf(cells, 'A1', isCount)?.toFixed(); // => '7'
 * getIf(cells, 'A2', isCount); // => undefined
 * ```
 */
export function getIf<
  MapKey,
  Value,
  Entries extends Es<Entry> = Es<[MapKey, Value]>,
  const Key extends MapKey = never,
  Test extends GuardOn<ValueFound<Entries, Key>> = GuardOn<ValueFound<Entries, Key>>,
>(
  map: ReadableMap<MapKey, Value> | PerKeyMap<Entries>,
  key: Key,
  guard: Test | Takes<Value>,
): HelperResult<Entries, Key, Test> | undefined;
export function getIf(map: unknown, key: unknown, guard: unknown): unknown {
  checkMap({ getIf }, map);
  checkFunction({ getIf }, guard, 'the guard');
  const value = lookUp(map, key, () => absent);
  return value !== absent && guard(value) ? value : undefined;
}

/** A value that no map holds. */
const absent = {};
