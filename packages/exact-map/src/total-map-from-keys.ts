import { checkFunction, checkIterable } from '@exactkit/checks';
import type { Covering, Missing } from '@exactkit/types';
import type { Es } from './entry.js';
import type { AnyMapKey } from './internal/initial-entries.js';
import type { TotalMap } from './total-map.js';

/**
 * Makes a `Map` from a list of keys and a function that gives each value. The list must be written out. Every key is
 * then known to be there, so `get` never gives `undefined`.
 *
 * @param keys - A literal list of keys.
 * @param valueOf - Gives the value, from a key and its index.
 * @returns A new `Map`, whose `get` gives no `undefined`.
 *
 * @example
 * ```ts
 * const queues = totalMapFromKeys(['high', 'low'], (): string[] => []);
 * queues.get('high').push('deploy'); // => 1
 * ```
 */
export function totalMapFromKeys<const List extends readonly AnyMapKey[] | [], Value>(
  keys: Covering<List, Missing<List[number], List>>,
  valueOf: (key: List[number], index: number) => Value,
): TotalMap<Es<[List[number], Value]>>;
export function totalMapFromKeys(keys: unknown, valueOf: (key: never, index: number) => unknown): unknown {
  const list = checkIterable({ totalMapFromKeys }, keys as Iterable<never>);
  checkFunction({ totalMapFromKeys }, valueOf, 'the value');
  return new Map(Array.from(list, (key, index) => [key, valueOf(key, index)]));
}
