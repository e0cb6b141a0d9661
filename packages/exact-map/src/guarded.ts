import type { AppendOnlyMap } from './append-only-map.js';
import type { Entry, Es } from './entry.js';
import type { ExactMap } from './exact-map.js';
import type { PerKeyMap } from './internal/map-parameters.js';
import { checkMap } from './internal/check-map.js';

/**
 * Lets `has` narrow `get` on a `Map` that you already have, so that `get('a')` is not `undefined` after `has('a')`. It
 * returns the same map. A map of this package keeps its own type.
 *
 * @param map - A `Map` or a `ReadonlyMap`.
 * @returns The same map, with a `has` that narrows `get` for a literal key.
 *
 * @example
 * ```ts
 * const scores = guarded(new Map([['ann', 1]]));
 *
 * const next = scores.has('ann') ? scores.get('ann') + 1 : 0;
 * next; // => 2
 * ```
 */
export function guarded<Source extends PerKeyMap<Es<Entry>>>(map: Source): Source;
/**
 * Gives a `Map` a `has` that narrows `get`.
 *
 * @param map - A `Map` or a `ReadonlyMap`.
 * @returns The same map, with a `has` that narrows `get` for a literal key.
 *
 * @example
 * ```ts
 * const ages = guarded(new Map<string, number>());
 *
 * ages.has('ann') ? ages.get('ann') + 1 : 0; // => 0
 * ```
 */
export function guarded<Key, Value>(map: Map<Key, Value>): ExactMap<Es<[Key, Value]>>;
/**
 * Gives a `ReadonlyMap` a `has` that narrows `get`. It stays readonly.
 *
 * @param map - A `Map` or a `ReadonlyMap`.
 * @returns The same map, with a `has` that narrows `get` for a literal key.
 *
 * @example
 * ```ts
 * const frozen: ReadonlyMap<string, number> = new Map();
 * const ages = guarded(frozen);
 *
 * ages.has('ann') ? ages.get('ann') + 1 : 0; // => 0
 * ```
 */
export function guarded<Key, Value>(
  map: ReadonlyMap<Key, Value>,
): Pick<AppendOnlyMap<Key, Value>, ' ~proven' | 'has' | 'get'> & ReadonlyMap<Key, Value>;
export function guarded(map: unknown): unknown {
  checkMap({ guarded }, map);
  return map;
}
