import { describe } from '@exactkit/errors';
import type { Entry, Es } from './entry.js';
import type { PerKey, Readable } from './internal/any-map.js';
import { lookUp } from './internal/look-up.js';
import type { Read } from './internal/access.js';

/**
 * The value under `key`, in place of `map.get(key)!`. A stored `undefined` counts as a value. It takes the
 * maps of this package, and any `Map`, `ReadonlyMap` or `WeakMap`.
 *
 * @throws RangeError that shows the key, if it is absent.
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
>(map: Readable<MapKey, Value> | PerKey<Entries>, key: Key): Read<Entries, Key>;
export function getOrThrow(map: unknown, key: unknown): unknown {
  return lookUp('getOrThrow', map, key, () => {
    throw new RangeError(`getOrThrow: missing key ${describe(key)}`);
  });
}
