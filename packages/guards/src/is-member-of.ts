import type { NotAny } from '@exactkit/shared-types';
import type { CertainElements, Within } from '@exactkit/types';
import { contains, type Collection, type MemberOf } from './internal/collection.js';
import type { MixedMembers } from './internal/mixed-members.js';
import type { PredicateType } from './internal/predicate-types.js';
import type { InferConstraint } from './internal/subject.js';

/**
 * Whether `value` is in an array, a set, a map's keys or another iterable. It narrows the value, where
 * `includes` and `has` refuse a wider one. Only a tuple of literals narrows the false branch too, since any
 * other collection may lack a member of its type.
 *
 * @param collection - An array, a set, a map or another iterable.
 * @param value - Any value.
 * @returns Whether the collection holds it.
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
  value: Value & IfBetterUnnarrowed<NotAny<Value>, MemberOf<Source>, CertainElements<Source>>,
): boolean;
/**
 * Whether `value` is in an array, a set, a map's keys or another iterable. It narrows a value that is wider
 * than the members.
 *
 * @param collection - An array, a set, a map or another iterable.
 * @param value - Any value.
 * @returns Whether the collection holds it.
 *
 * @example
 * ```ts
 * const sizes = new Set(['s', 'm'] as const);
 *
 * const sizeOf = (input: unknown): 's' | 'm' => (isMemberOf(sizes, input) ? input : 'm');
 * sizeOf('xl'); // => 'm'
 * ```
 */
export function isMemberOf<
  const Source extends Collection,
  Value,
  Constraint = Value,
  Call extends string = 'call',
>(
  collection: Source,
  value: Value & InferConstraint<Constraint, Call>,
): value is PredicateType<
  Value,
  [],
  MemberOf<Source>,
  CertainElements<Source>,
  MixedMembers<Value, Constraint, Call>
>;
export function isMemberOf(collection: Collection, value: unknown): boolean {
  return contains('isMemberOf', collection, value);
}

/**
 * `unknown` if it is better not to narrow: there is nothing to gain, or an uncertain `null` or
 * `undefined` would have to stay in both branches, and neither can be marked.
 */
type IfBetterUnnarrowed<Value, Member, Certain> = [Value, Certain] extends [Within<Value, Member>, never]
  ? unknown
  : [Exclude<Extract<Extract<null | undefined, Value>, Member>, Certain>] extends [never]
    ? never
    : unknown;
