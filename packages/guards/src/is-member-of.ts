import type { NotAny, OnlyIf } from '@exactkit/shared-types';
import type { LeadingElements, Within } from '@exactkit/types';
import { contains, type Collection, type MemberOf, type UnlessSwapped } from './internal/collection.js';
import type { Refined } from './refined.js';

/**
 * For a value that would gain nothing by narrowing, it only checks that the collection holds it.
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
 * Checks that an array or a set includes a value, and narrows the value to the union of their members. `includes` and
 * `has` refuse a wider value, such as a `string` for a list of literals. It also takes the keys of a map, or any other
 * iterable.
 *
 * If it is false, the members are ruled out only for a tuple of literals. Any other collection may lack a member of
 * its type.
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

/** Whether the value should keep its type, since narrowing would gain nothing, or would lose a `null` or `undefined`. */
type IsBetterUnnarrowed<Value, Member, Certain> = [Value, Certain] extends [Within<Value, Member>, never]
  ? 'true'
  : Exclude<Extract<null | undefined, Value & Member>, Certain> extends never
    ? 'false'
    : 'true';
