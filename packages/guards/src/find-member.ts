import { contains, type Collection, type MemberOf } from './internal/collection.js';

/**
 * Returns `value` if it is in an array, a set, a map's keys or another iterable, and otherwise `undefined`. The result
 * has exactly the type of the members, so it can index an object, which a value narrowed by `isMemberOf` sometimes
 * cannot. It also turns a string into a member of an enum.
 *
 * @param collection - The members, compared as a `Set` compares them.
 * @param value - Any value.
 * @returns The value with the type of the members, or `undefined`.
 *
 * @example
 * ```ts
 * const price = { basic: 5, pro: 9 };
 * const onSale = new Set<'basic' | 'pro'>(['pro']);
 *
 * const plan = findMember(onSale, 'pro');
 * plan && price[plan]; // => 9
 * ```
 */
export function findMember<const Source extends Collection>(
  collection: Source,
  value: unknown,
): MemberOf<Source> | undefined;
export function findMember(collection: Collection, value: unknown): unknown {
  return contains({ findMember }, collection, value) ? value : undefined;
}
