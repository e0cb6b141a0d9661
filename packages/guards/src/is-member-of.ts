import { checkIterable } from '@exactkit/errors';
import type { CertainElements, ItemOf, Within } from '@exactkit/types';
import type { NotAny } from './internal/kinds.js';
import type { Narrowed } from './narrowed.js';

/**
 * Whether `value` is in an array, a set, a map's keys or another iterable. It narrows the value, where
 * `includes` and `has` refuse a wider one. Only a tuple of literals narrows the false branch too, since any
 * other collection may lack a member of its type.
 *
 * @example
 * ```ts
 * const SAFE = ['GET', 'HEAD'] as const;
 *
 * const safeOr = (method: string): 'GET' | 'HEAD' => (isMemberOf(SAFE, method) ? method : 'GET');
 * safeOr('HEAD'); // => 'HEAD'
 * ```
 */
export function isMemberOf<const Source extends Collection, Value>(
  collection: Source,
  value: Value & Unnarrowable<NotAny<Value>, MemberOf<Source>, CertainElements<Source>>,
): boolean;
/** Narrows a value that is wider than the members. */
export function isMemberOf<const Source extends Collection, Value>(
  collection: Source,
  value: Value,
): value is Narrowed<Value, [], MemberOf<Source>, CertainElements<Source>>;
export function isMemberOf(collection: Iterable<unknown> & { has?: unknown }, value: unknown): boolean {
  checkIterable('isMemberOf', collection);
  if (collection.has) return (collection as ReadonlySet<unknown>).has(value);
  return (Array.isArray(collection) ? collection : [...collection]).includes(value);
}

/** Another iterable with a `has`, such as `Headers`, need not answer for what it yields. */
type Collection =
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | (Iterable<unknown> & { has?: undefined })
  | readonly unknown[];

/** The keys of a map, and the items of anything else. */
type MemberOf<Source> = Source extends { get: unknown; keys(): Iterable<infer Key> } ? Key : ItemOf<Source>;

/**
 * `unknown` if it is better not to narrow: there is nothing to gain, or an uncertain `null` or
 * `undefined` would have to stay in both branches, and neither can be marked.
 */
type Unnarrowable<Value, Member, Certain> = [Value, Certain] extends [Within<Value, Member>, never]
  ? unknown
  : [Exclude<Extract<Extract<null | undefined, Value>, Member>, Certain>] extends [never]
    ? never
    : unknown;
