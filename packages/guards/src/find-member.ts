import { contains, type Collection, type MemberOf } from './internal/collection.js';

/**
 * Converts a string or any other value to a member of an enum or a union, or gives `undefined` if it is none. It looks
 * for the value in an array, a set, the keys of a map or another iterable.
 *
 * The result has exactly the type of the members, so you can index an object with it. A value that `isMemberOf` has
 * narrowed sometimes cannot do that.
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
