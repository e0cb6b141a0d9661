import type { KeyId, Literals, Open, Overlapping, Within } from '@exactkit/types';
import type { IfKnown } from './generics.js';
import type { NotAny, Primitive } from './kinds.js';
import type { OrElse } from './unions.js';

/** `Refine` as a result: never `any`, and in generic code both a `Value` and a `Target`. */
export type Refined<Value, Target, Call> = IfKnown<
  OrElse<Refine<NotAny<Value>, Target>, Value & Target>,
  (Value & Target) | EnumMembersIn<Value, KnownLiterals<Target, Call>>,
  Call
>;

/** The literals in `Target`, each of which may stand for an enum's member. A generic `Target` has none. */
// KnownLiterals<1 | string, Call> is 1, and KnownLiterals<Item, Call> is never.
export type KnownLiterals<Target, Call> = IfKnown<Literals<Target>, never, Call>;

/** The members of an enum that are among `Values`, which an intersection would lose. */
// EnumMembersIn<Level, 1> is Level.High.
type EnumMembersIn<Value, Values> = [Values] extends [never] ? never : Extract<Value, Values>;

/** What is left of `Value` once it is known to be a `Target`. */
// Refine<string | 1, 'a' | number> is 'a' | 1.
export type Refine<Value, Target, Depth extends 0[] = []> = Value extends unknown
  ? [Within<Value, Target>] extends [never]
    ? PartOfMember<Value, Target, Depth>
    : Value
  : never;

/** For a member that is not wholly a `Target`. A literal may still be one under an enum's name or a brand. */
type PartOfMember<Member, Target, Depth extends 0[]> = [Literals<Member>] extends [never]
  ? CommonPart<Member, Target, Depth>
  : KeyId<Member> extends KeyId<Literals<Target>>
    ? Member
    : CommonPrimitive<Member, Open<Target>>;

/** An enum member and its value intersect to `never` although they are equal, so `Member` then stays as it is. */
type CommonPrimitive<Member, Target> = Target extends unknown
  ? [Overlapping<Member, Target>] extends [never]
    ? never
    : OrElse<Member & Target, Member>
  : never;

/** The common part of an open member and each `Target`. */
type CommonPart<Member, Target, Depth extends 0[]> = Target extends Member
  ? SubtypeOfMember<Member, Target>
  : [Extract<Member | Target, Primitive>] extends [never]
    ? CommonObject<Member, Target, Depth>
    : CommonPrimitive<Member, Target>;

/** As with `in`, an object is taken to lack the keys that its type does not declare. */
type CommonObject<Member, Target, Depth extends 0[]> =
  {} extends Pick<Target, Exclude<keyof Target, keyof Member>>
    ? [ClashingKeys<Member, Target, FieldsOf<Target> & keyof Member, Depth>] extends [never]
      ? Member & Target
      : never
    : never;

/** The keys under which no value suits both types. It looks three levels deep, so that a recursive type ends. */
// ClashingKeys<{ a: number }, { a: string }, 'a', []> is 'a'.
type ClashingKeys<Member, Target, Key, Depth extends 0[]> = Depth['length'] extends 3
  ? never
  : Key extends keyof Member & keyof Target
    ? [Refine<NotAny<ReadAt<Member, Key>>, Target[Key], [0, ...Depth]>] extends [never]
      ? Key
      : never
    : never;

/** The named keys of `Type`, without the methods of an array. */
type FieldsOf<Type> = Exclude<
  Literals<keyof Type>,
  Type extends readonly unknown[] ? keyof unknown[] : never
>;

/** What reading `Key` gives. Under an index signature it may be absent. */
type ReadAt<Member, Key extends keyof Member> = Member extends { readonly [_ in Key]: unknown }
  ? Member[Key]
  : Member[Key] | undefined;

/** A `Target` that lacks an optional key of `Member` is assignable to it, and yet the compiler narrows no member to it. */
type SubtypeOfMember<Member, Target> = Target extends {
  readonly [_ in Literals<keyof Member> & PropertyKey]: unknown;
}
  ? Target
  : Member & Target;
