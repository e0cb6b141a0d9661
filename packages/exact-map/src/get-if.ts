import { checkFunction } from '@exactkit/checks';
import type { Unbranded } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import { checkMap } from './internal/check-map.js';
import { absent, giveAbsent, lookUp } from './internal/look-up.js';
import type { IfPerKey, OnlyIfKeyOf, PerKeyMap, ValueFound } from './internal/map-parameters.js';
import type { Checked, Predicate } from './internal/predicate.js';
import type { ReadableMap } from './map-kinds.js';

/**
 * The value under `key` in a map with a type for each key, if it passes a guard.
 *
 * @param map - A map from `exactMap`, `recordMap` or `totalMap`, or an `ExactKeyMap`.
 * @param key - The key to look up.
 * @param guard - Any type predicate on the values of that key.
 * @returns The narrowed value, or `undefined` if the key is absent or the value fails.
 *
 * @example
 * ```ts
 * const settings = exactMap([['host', 'db1'], ['port', 80]]);
 *
 * getIf(settings, 'port', (port): port is 80 => port === 80); // => 80
 * ```
 */
export function getIf<const Key, Value, Target, Entries extends Es<Entry> = never>(
  map: PerKeyMap<Entries> | ReadableMap<never, Value>,
  key: Key,
  guard: Predicate<IfPerKey<Entries, ValueFound<Entries, Key>, Value>, Target>,
  ...none: OnlyIfKeyOf<Entries, Key>
): Checked<ValueFound<Entries, Key>, Target> | undefined;
/**
 * Gets a value from a map if it has the type that a guard checks, and otherwise gives `undefined`. Use it in place of
 * `map.get(key) as Subtype | undefined`. The guard is not called for a missing key.
 *
 * @param map - A `Map`, a `ReadonlyMap` or a `WeakMap`.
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
export function getIf<Key, Value, Target extends Value>(
  map: ReadableMap<Key, Value>,
  key: NoInfer<Key>,
  guard: (value: Value) => value is Target,
): Unbranded<Target> | undefined;
export function getIf(map: unknown, key: unknown, guard: unknown): unknown {
  checkMap({ getIf }, map);
  checkFunction({ getIf }, guard, 'the guard');
  const value = lookUp(map, key, giveAbsent);
  return value !== absent && guard(value) ? value : undefined;
}
