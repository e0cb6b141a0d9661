import { enumMembers, type EnumLike, type MemberKey } from './internal/enum-members.js';

/**
 * The values of an enum, one for each member, in the order declared. `Object.values` also returns the
 * names of numeric members.
 *
 * @example
 * ```ts
 * enum Level { Low = 1, High = 2 }
 *
 * enumValues(Level); // => [1, 2]
 * ```
 */
export function enumValues<Enum extends EnumLike<Enum>>(source: Enum): ValueOf<Enum>[] {
  return enumMembers('enumValues', source).map(([, value]) => value as ValueOf<Enum>);
}

/** The values of each enum that `Enum` may be. */
type ValueOf<Enum> = Enum extends unknown ? Enum[MemberKey<Enum> & keyof Enum] : never;
