import { wrongKind } from '@exactkit/errors';
import type { Entry, Es } from './entry.js';
import type { PerKey, Writable } from './internal/any-map.js';
import { lookUpOrInsert } from './internal/look-up.js';
import type { Read, Write } from './internal/access.js';
import type { Keys } from './internal/table.js';

/**
 * The value under `key`, after storing what `compute` returns if the key was absent. It behaves as the
 * standard method of this name, which older engines lack, for the maps of this package and any `Map` or
 * `WeakMap`.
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
  Entries extends Es<Entry> = Es<[MapKey, Value]>,
  const Key extends Keys<Entries> = never,
  Compute extends (key: Key) => Write<Entries, Key> = (key: Key) => Write<Entries, Key>,
>(map: Writable<MapKey, Value> | PerKey<Entries>, key: Key, compute: Compute): Read<Entries, Key>;
export function getOrInsertComputed(map: unknown, key: unknown, compute: (key: never) => unknown): unknown {
  if (typeof compute !== 'function') throw wrongKind('getOrInsertComputed', 'a function', compute);
  return lookUpOrInsert('getOrInsertComputed', map, key, compute);
}
