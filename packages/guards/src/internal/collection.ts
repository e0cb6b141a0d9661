import { checkIterable } from '@exactkit/checks';
import type { Caller, NotAny, Stage } from '@exactkit/shared-types';

/**
 * An array, a set, a map or another iterable. Another iterable with a `has`, such as `Headers`, need not answer for
 * what it yields.
 */
export type Collection =
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | WeakSet<object>
  | WeakMap<object, unknown>
  | (Iterable<unknown> & { has?: undefined })
  | readonly unknown[];

/**
 * `unknown`, or an error message if the two arguments seem to be swapped. A string is a collection of characters, and
 * never holds another collection.
 */
export type UnlessSwapped<Source, Value> = {
  known: [NotAny<Source>, NotAny<Value>] extends [string, Collection & object]
    ? 'the collection goes first'
    : unknown;
  generic: unknown;
}[Stage<Source | Value>];

/** The keys of a map, and the items of anything else. */
export type MemberOf<Source> = Source extends { get: unknown; keys(): Iterable<infer Key> }
  ? Key
  : Source extends readonly unknown[]
    ? Source[number]
    : Source extends Iterable<infer Item>
      ? Item
      : Source extends { has(key: infer Key): boolean }
        ? Key
        : never;

/** Whether `value` is in `collection`, compared as a `Set` compares. */
export function contains(caller: Caller, collection: Collection, value: unknown): boolean {
  const set = collection as Partial<ReadonlySet<unknown>> | null | undefined;
  if (typeof set?.has === 'function') return set.has(value);
  const items = checkIterable(caller, collection as Iterable<unknown>);
  if (Array.isArray(items)) return items.includes(value);
  for (const item of items) if (item === value || Object.is(item, value)) return true;
  return false;
}
