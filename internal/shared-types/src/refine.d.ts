import type { KeyId, Literals, Open, Overlapping, Within } from '@exactkit/types';
import type { IfKnown } from './generics.js';
import type { NotAny, Primitive } from './kinds.js';
import type { OrElse } from './unions.js';

/** `Refine` as a result: never `any`, and in generic code both a `Value` and a `Target`. */
export type Refined<Value, Target, Call> = IfKnown<
  OrElse<Refine<NotAny<Value>, Target>, Value & Target>,
  (Value & Target) | EnumMembersIn<Value, IfKnown<Literals<Target>, never, Call>>,
  Call
>;

/** The members of an enum that are among `Values`, which an intersection would lose (quirk: enum-meets-value). */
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

/** Where the two may be equal and their intersection is `never`, `Member` stays as it is (quirk: enum-meets-value). */
type CommonPrimitive<Member, Target> = Target extends unknown
  ? [Overlapping<Member, Target>] extends [never]
    ? never
    : OrElse<Member & Target, Member>
  : never;

/** The common part of an open member and each `Target`. */
type CommonPart<Member, Target, Depth extends 0[]> = Target extends Member
  ? SubtypeOfMember<Member, Target>
  : [Extract<Member | Target, Primitive>] extends [never]
    ? AreLists<Member, Target, Depth> extends true
      ? CommonList<Member, Target, Depth>
      : CommonObject<Member, Target, Depth>
    : CommonPrimitive<Member, Target>;

/** Whether `Member` is a plain array, and `Target` an array or a tuple. Only three levels count, so that a recursive type ends. */
type AreLists<Member, Target, Depth extends 0[]> = [
  Member | Target,
  never[],
  keyof Target,
  Depth['length'],
] extends [readonly unknown[], Member, keyof unknown[] | `${number}`, 0 | 1 | 2]
  ? true
  : false;

/** The list `Target` with the items of `Member` (quirk: first-array-wins). */
type CommonList<
  Member,
  Target,
  Depth extends 0[],
  List = {
    [Position in keyof Target]: Refine<
      NotAny<Member[number & keyof Member]>,
      Target[Position],
      [0, ...Depth]
    >;
  },
> = [ClashingKeys<List, Target, FieldsOf<Target>, Depth>] extends [never]
  ? List extends Member
    ? List
    : List & Member
  : never;

/** As with `in`, an object is taken to lack the keys that its type does not declare. */
type CommonObject<Member, Target, Depth extends 0[]> =
  RequiredAmong<Target, keyof Target> extends keyof Member
    ? [ClashingKeys<Member, Target, FieldsOf<Target> & keyof Member, Depth>] extends [never]
      ? Member & Target
      : never
    : never;

/** Those of `Key` that `Type` requires. It names no member, so a large union does not repeat it for each. */
// RequiredAmong<{ a: 1; b?: 1 }, 'a' | 'b'> is 'a'.
type RequiredAmong<Type, Key extends keyof Type> = Key extends unknown
  ? {} extends Pick<Type, Key>
    ? never
    : Key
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
type SubtypeOfMember<Member, Target> =
  Literals<keyof Member> extends Literals<keyof Target> ? Target : Member & Target;
