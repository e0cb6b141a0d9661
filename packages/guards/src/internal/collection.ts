import { checkIterable } from '@exactkit/errors';
import type { ItemOf } from '@exactkit/types';

/** Another iterable with a `has`, such as `Headers`, need not answer for what it yields. */
export type Collection =
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | WeakSet<object>
  | WeakMap<object, unknown>
  | (Iterable<unknown> & { has?: undefined })
  | readonly unknown[];

/** The keys of a map, and the items of anything else. */
export type MemberOf<Source> = Source extends { get: unknown; keys(): Iterable<infer Key> }
  ? Key
  : Source extends Iterable<unknown>
    ? ItemOf<Source>
    : Source extends { has(key: infer Key): boolean }
      ? Key
      : never;

/** Whether `value` is in `collection`, compared as a `Set` compares. */
export function contains(caller: string, collection: Collection, value: unknown): boolean {
  const set = collection as Partial<ReadonlySet<unknown>> | null | undefined;
  if (typeof set?.has === 'function') return set.has(value);
  const items = checkIterable(caller, collection as Iterable<unknown>);
  return (Array.isArray(items) ? items : [...items]).includes(value);
}
