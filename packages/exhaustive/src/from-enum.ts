import { checkFunction, checkKey } from '@exactkit/checks';
import type { Expecting, IsUnion } from '@exactkit/shared-types';
import type { CertainKey, Literals, Open, Simplify } from '@exactkit/types';
import { enumMembers, type EnumLike, type MemberKey, type ValueOf } from './internal/enum-members.js';

/**
 * Makes an object with a key for every value of an enum. Every key is required in its type. A record made from the
 * array of `enumValues` would have optional keys.
 *
 * @param source - An enum, or an `as const` object that stands in for one.
 * @param valueOf - Gives the value for a member, from its value and its name. Members with one value share a call.
 * @returns A new record, keyed by the enum's values.
 *
 * @example
 * ```ts
 * enum Level { Low, High }
 *
 * const queues = fromEnum(Level, (): string[] => []);
 * queues[Level.High].push('deploy'); // => 1
 * ```
 */
export function fromEnum<Enum extends EnumLike<Enum>, Value>(
  source: Enum,
  valueOf: (member: ValueOf<Enum>, name: `${MemberKey<Enum>}`) => Value,
): Expecting<
  ByMember<ValueOf<Enum>, CertainValues<Enum>, Value>,
  Partial<Record<Enum[keyof Enum] & PropertyKey, Value>>,
  Value
>;
export function fromEnum(source: unknown, valueOf: unknown): unknown {
  const members = enumMembers({ fromEnum }, source);
  checkFunction({ fromEnum }, valueOf, 'the value');
  const values = new Map<PropertyKey, unknown>();
  for (const [index, [name, member]] of members.entries()) {
    const key = checkKey({ fromEnum }, member, index);
    if (!values.has(key)) values.set(key, valueOf(key, name));
  }
  return Object.fromEntries(values);
}

/** The values that `Enum` is certain to have: one literal, in a required member of one enum. */
type CertainValues<Enum, Name = MemberKey<Enum>> =
  true extends IsUnion<Enum>
    ? never
    : Name extends Literals<keyof Enum> & keyof Enum
      ? CertainKey<Enum[Name]>
      : never;

/** A record of `Keys`, in which the literals that are not `Certain` are optional. */
type ByMember<Keys, Certain, Value> = Simplify<
  Record<(Certain | Open<Keys>) & PropertyKey, Value> &
    Partial<Record<Exclude<Literals<Keys>, Certain> & PropertyKey, Value>>
>;
