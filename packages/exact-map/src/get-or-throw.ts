import { checkFunction, describeKey, failure, oneLine, wrongKind } from '@exactkit/checks';
import type { Unbranded } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import { checkMap } from './internal/check-map.js';
import { lookUp } from './internal/look-up.js';
import type { IfPerKey, OnlyIfKeyOf, PerKeyMap, ValueFound } from './internal/map-parameters.js';
import type { Checked, Predicate } from './internal/predicate.js';
import type { ReadableMap } from './map-kinds.js';

/**
 * The value under `key` in a map with a type for each key, if it passes a guard.
 *
 * @param map - A map from `exactMap`, `recordMap` or `totalMap`, or an `ExactKeyMap`.
 * @param key - The key to look up.
 * @param guard - A type predicate that the value must pass.
 * @returns The stored value, narrowed.
 *
 * @example
 * ```ts
 * const settings = exactMap([['host', 'db1'], ['port', 80]]);
 *
 * getOrThrow(settings, 'port', (port): port is 80 => port === 80); // => 80
 * ```
 */
export function getOrThrow<const Key, Value, Target, Entries extends Es<Entry> = never>(
  map: PerKeyMap<Entries> | ReadableMap<never, Value>,
  key: Key,
  guard: Predicate<IfPerKey<Entries, ValueFound<Entries, Key>, Value>, Target>,
  ...none: OnlyIfKeyOf<Entries, Key>
): Checked<ValueFound<Entries, Key>, Target>;
/**
 * The value under `key` in a map with a type for each key.
 *
 * @param map - A map from `exactMap`, `recordMap` or `totalMap`, or an `ExactKeyMap`.
 * @param key - The key to look up.
 * @returns The stored value, with the type of that key.
 *
 * @example
 * ```ts
 * const settings = exactMap([['host', 'db1'], ['port', 80]]);
 *
 * getOrThrow(settings, 'port') + 1; // => 81
 * ```
 */
export function getOrThrow<const Key, Entries extends Es<Entry> = never>(
  map: PerKeyMap<Entries>,
  key: Key,
  ...none: OnlyIfKeyOf<Entries, Key>
): ValueFound<Entries, Key>;
/**
 * The value under `key` if it passes a guard, in place of `map.get(key) as Subtype`.
 *
 * @param map - A `Map`, a `ReadonlyMap` or a `WeakMap`.
 * @param key - The key to look up.
 * @param guard - A type predicate that the value must pass.
 * @returns The stored value, narrowed.
 * @throws RangeError if the key is absent.
 * @throws TypeError if the value fails the guard.
 *
 * @example
 * ```ts
 * const cells = new Map<string, string | number>([['A1', 7]]);
 * const isCount = (cell: unknown): cell is number => typeof cell === 'number';
 *
 * getOrThrow(cells, 'A1', isCount) + 1; // => 8
 * ```
 */
export function getOrThrow<Key, Value, Target extends Value>(
  map: ReadableMap<Key, Value>,
  key: NoInfer<Key>,
  guard: (value: Value) => value is Target,
): Unbranded<Target>;
/**
 * Gets a value from a map, and throws if the key is missing. Use it in place of `map.get(key)!`. A stored `undefined`
 * counts as a value.
 *
 * With a guard, it also checks the type of the value, in place of `map.get(key) as Subtype`.
 *
 * @param map - A `Map`, a `ReadonlyMap` or a `WeakMap`.
 * @param key - The key to look up.
 * @returns The stored value.
 * @throws RangeError if the key is absent.
 *
 * @example
 * ```ts
 * const ages = new Map([['ann', 30]]);
 * getOrThrow(ages, 'ann') + 1; // => 31
 * ```
 */
export function getOrThrow<Key, Value>(map: ReadableMap<Key, Value>, key: NoInfer<Key>): Value;
export function getOrThrow(map: unknown, key: unknown, guard?: unknown): unknown {
  checkMap({ getOrThrow }, map);
  if (guard !== undefined) checkFunction({ getOrThrow }, guard, 'the guard');
  const value = lookUp(map, key, refuse);
  if (!guard || guard(value)) return value;
  const expected = `a value that passes ${oneLine(guard.name) || 'the guard'}`;
  throw wrongKind({ getOrThrow }, expected, value, ` under ${describeKey(key)}`);
}

function refuse(key: unknown): never {
  throw failure(RangeError, { getOrThrow }, `missing key ${describeKey(key)}`);
}
