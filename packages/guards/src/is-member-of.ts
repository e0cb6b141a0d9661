import type { NotAny, OnlyIf } from '@exactkit/shared-types';
import type { LeadingElements, Within } from '@exactkit/types';
import { contains, type Collection, type MemberOf, type UnlessSwapped } from './internal/collection.js';
import type { Refined } from './refined.js';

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
export function isMemberOf<const Source, Value>(
  collection: Source,
  value: Value,
  ...none: OnlyIf<
    [Source] extends [Collection]
      ? IsBetterUnnarrowed<NotAny<Value>, MemberOf<Source>, LeadingElements<Source>>
      : 'false'
  >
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
export function isMemberOf<const Source extends Collection, Value>(
  collection: Source,
  value: Value & UnlessSwapped<Source, Value>,
): value is Refined<Value, MemberOf<Source>, LeadingElements<Source>>;
export function isMemberOf(collection: Collection, value: unknown): boolean {
  return contains({ isMemberOf }, collection, value);
}

/**
 * Whether it is better not to narrow: there is nothing to gain, or an uncertain `null` or `undefined` would have to
 * stay in both branches, and neither can be marked.
 */
type IsBetterUnnarrowed<Value, Member, Certain> = [Value, Certain] extends [Within<Value, Member>, never]
  ? 'true'
  : Exclude<Extract<null | undefined, Value & Member>, Certain> extends never
    ? 'false'
    : 'true';
