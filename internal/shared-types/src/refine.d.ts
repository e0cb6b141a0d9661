import type { KeyId, Literals, Open, Overlapping, Within } from '@exactkit/types';
import type { IfKnown } from './generics.js';
import type { NotAny, Primitive } from './kinds.js';
import type { OrElse } from './unions.js';

/** `Refine` as a result: never `any`, and in generic code both a `Value` and a `Target`. */
export type Refined<Value, Target, Call> = IfKnown<
  OrElse<Refine<NotAny<Value>, Target>, Value & Target>,
  Value & Target,
  Call
>;

/** What is left of `Value` once it is known to be a `Target`. */
// Refine<string | 1, 'a' | number> is 'a' | 1.
export type Refine<Value, Target> = Value extends unknown
  ? [Within<Value, Target>] extends [never]
    ? PartOfMember<Value, Target>
    : Value
  : never;

/** For a member that is not wholly a `Target`. A literal may still be one under an enum's name or a brand. */
type PartOfMember<Member, Target> = [Literals<Member>] extends [never]
  ? CommonPart<Member, Target>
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
type CommonPart<Member, Target> = Target extends Member
  ? SubtypeOfMember<Member, Target>
  : [Extract<Member | Target, Primitive>] extends [never]
    ? CommonObject<Member, Target>
    : CommonPrimitive<Member, Target>;

/** As with `in`, an object is taken to lack the keys that its type does not declare. */
type CommonObject<Member, Target> =
  {} extends Pick<Target, Exclude<keyof Target, keyof Member>> ? Member & Target : never;

/** A `Target` that lacks an optional key of `Member` is assignable to it, and yet the compiler narrows no member to it. */
type SubtypeOfMember<Member, Target> = Target extends {
  readonly [_ in Literals<keyof Member> & PropertyKey]: unknown;
}
  ? Target
  : Member & Target;
