import { checkFunction, describe, expectedBy, failure, faultIn, wrongKind } from '@exactkit/checks';
import type { Explaining, GuardOn, Takes } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import type { ValueFound, HelperResult, PerKeyMap, ReadableMap } from './internal/map-parameters.js';
import { checkMap } from './internal/check-map.js';
import { lookUp } from './internal/look-up.js';

/**
 * The value under `key`, in place of `map.get(key)!`. A stored `undefined` counts as a value. It takes the
 * maps of this package, and any `Map`, `ReadonlyMap` or `WeakMap`. With a guard, it replaces `map.get(key) as Subtype`.
 *
 * @param map - A `Map`, a `ReadonlyMap`, a `WeakMap` or a map of this package.
 * @param key - The key to look up.
 * @param guard - A type predicate that the value must pass.
 * @returns The stored value, narrowed if there is a guard.
 * @throws RangeError that shows the key, if it is absent.
 * @throws TypeError that shows the key and the value, if the value fails the guard.
 *
 * @example
 * ```ts
 * const ages = new Map([['ann', 30]]);
 * getOrThrow(ages, 'ann') + 1; // => 31
 * ```
 */
export function getOrThrow<
  MapKey,
  Value,
  Entries extends Es<Entry> = Es<[MapKey, Value]>,
  const Key extends MapKey = never,
  Test extends GuardOn<ValueFound<Entries, Key>> | undefined = GuardOn<ValueFound<Entries, Key>> | undefined,
>(
  map: ReadableMap<MapKey, Value> | PerKeyMap<Entries>,
  key: Key,
  guard?: Test | Takes<Value>,
): HelperResult<Entries, Key, Test>;
export function getOrThrow(map: unknown, key: unknown, guard?: unknown): unknown {
  checkMap({ getOrThrow }, map);
  if (guard !== undefined) checkFunction({ getOrThrow }, guard, 'the guard');
  const value = lookUp(map, key, refuse);
  if (!guard || guard(value)) return value;
  const fault = faultIn(value, guard as Explaining);
  const where = `${fault.path && ` at ${fault.path}`} under ${describe(key)}`;
  throw wrongKind({ getOrThrow }, expectedBy(fault.guard), fault.found, where);
}

function refuse(key: unknown): never {
  throw failure(RangeError, { getOrThrow }, `missing key ${describe(key)}`);
}
