import { enumMembers, type EnumLike, type ValueOf } from './internal/enum-members.js';

/**
 * Gets all the values of an enum as an array, to iterate over them in the order declared. For a numeric enum,
 * `Object.values` also returns the names.
 *
 * If a namespace is merged with the enum, its constants count as members, and its functions do not.
 *
 * @param source - An enum, or an object of constants.
 * @returns A new array of the values.
 *
 * @example
 * ```ts
 * enum Level { Low = 1, High = 2 }
 *
 * enumValues(Level); // => [1, 2]
 * ```
 */
export function enumValues<Enum extends EnumLike<Enum>>(source: Enum): ValueOf<Enum>[] {
  return enumMembers({ enumValues }, source).map(([, value]) => value as ValueOf<Enum>);
}
