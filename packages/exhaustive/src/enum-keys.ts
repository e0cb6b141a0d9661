import { enumMembers, type EnumLike, type MemberKey } from './internal/enum-members.js';

/**
 * Gets the names of an enum's members as an array, in the order declared. For a numeric enum, `Object.keys` also
 * returns the values.
 *
 * If a namespace is merged with the enum, its constants count as members, and its functions do not.
 *
 * @param source - An enum, or an object of constants.
 * @returns A new array of the names.
 *
 * @example
 * ```ts
 * enum Level { Low = 1, High = 2 }
 *
 * enumKeys(Level); // => ['Low', 'High']
 * ```
 */
export function enumKeys<Enum extends EnumLike<Enum>>(source: Enum): `${MemberKey<Enum>}`[] {
  return enumMembers({ enumKeys }, source).map(([key]) => key as `${MemberKey<Enum>}`);
}
