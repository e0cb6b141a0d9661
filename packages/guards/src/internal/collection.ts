import { checkIterable } from '@exactkit/errors';
import type { ItemOf } from '@exactkit/types';

/** Another iterable with a `has`, such as `Headers`, need not answer for what it yields. */
export type Collection =
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | (Iterable<unknown> & { has?: undefined })
  | readonly unknown[];

/** The keys of a map, and the items of anything else. */
export type MemberOf<Source> = Source extends { get: unknown; keys(): Iterable<infer Key> }
  ? Key
  : ItemOf<Source>;

/** Whether `value` is in `collection`, compared as a `Set` compares. */
export function contains(
  caller: string,
  collection: Iterable<unknown> & { has?: unknown },
  value: unknown,
): boolean {
  checkIterable(caller, collection);
  if (typeof collection.has === 'function') return (collection as ReadonlySet<unknown>).has(value);
  return (Array.isArray(collection) ? collection : [...collection]).includes(value);
}
