import type { NotAny, Primitive, Refine, Without } from '@exactkit/shared-types';
import type { ItemOf, Literals, Within } from '@exactkit/types';
import type { MayHave, PropertyOf } from './property-types.js';

/** The steps to a value. A step that is a union stands for all of its keys at once. */
export type Steps = readonly PropertyKey[];

/** The members of `Value` that may hold a `Target` at the end of `Path`, refined to say that they do. */
// PassingMembers<{ a: 1 | 2 } | { a: 3 }, ['a'], 1> is { a: 1 | 2 } & { a: 1 }.
export type PassingMembers<Value, Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? MembersHolding<Value, Keys, Rest, Target>
  : unknown extends Target
    ? Value
    : Refine<NotAny<Value>, Target>;

/** One step of `PassingMembers`. */
type MembersHolding<Value, Keys extends PropertyKey, Rest extends Steps, Target> = Value extends unknown
  ? [FailingKeys<Value, Keys, Rest, Target>] extends [never]
    ? NotAny<Value> & {
        [Key in keyof RequiredKeys<Value, Keys>]: PassingMembers<PropertyOf<Value, Key>, Rest, Target>;
      }
    : never
  : never;

/** The keys at which `Member` cannot pass. */
// FailingKeys<{ a: 1; b: 2 }, 'a' | 'b', [], 1> is 'b'.
type FailingKeys<Member, Key extends PropertyKey, Rest extends Steps, Target> = Key extends unknown
  ? false extends MayHave<Member, Key>
    ? Key
    : AsksNothing<Rest, Target> extends true
      ? never
      : IfNever<PassingMembers<PropertyOf<Member, Key>, Rest, Target>, Key>
  : never;

/** `Key` if nothing is left of its value. */
type IfNever<Left, Key> = [Left] extends [never] ? Key : never;

/** `Key` if anything is left of its value. */
type UnlessNever<Left, Key> = [Left] extends [never] ? never : Key;

/** Whether presence is all that is asked. The value is then left alone, so it may be generic. */
type AsksNothing<Rest, Target> = [Rest, unknown] extends [[], Target] ? true : false;

/**
 * `Keys` as required properties, `readonly` where `Member` has them so. The `as` renames nothing, but cuts the link
 * to the original, whose annotation a declaration file would copy without the `undefined` of an optional property.
 */
type RequiredKeys<Member, Keys extends PropertyKey> = [Keys] extends [keyof Member]
  ? { [Key in keyof Pick<Member, Keys & keyof Member> as Key extends Keys ? Key : Keys]-?: unknown }
  : Record<Keys, unknown>;

/** The members of `Value` that always hold a `Sure` at the end of `Path`. */
// AlwaysPassing<{ a: 1 } | { a: 1 | 2 }, ['a'], 1> is { a: 1 }.
export type AlwaysPassing<Value, Path extends Steps, Sure> = Value extends unknown
  ? Path extends readonly [infer Keys extends PropertyKey, ...infer Rest extends Steps]
    ? [DoubtfulKeys<Value, Keys, Rest, Sure>] extends [never]
      ? Value
      : never
    : IfAlways<Value, Sure>
  : never;

/** The keys at which `Member` may fail. */
// DoubtfulKeys<{ a: 1; b?: 1 }, 'a' | 'b', [], 1> is 'b'.
type DoubtfulKeys<Member, Key extends PropertyKey, Rest extends Steps, Sure> = Key extends keyof Member
  ? Member extends { readonly [_ in Key]: unknown }
    ? AsksNothing<Rest, Sure> extends true
      ? never
      : UnlessNever<Without<Member[Key], AlwaysPassing<Member[Key], Rest, Sure>>, Key>
    : Key
  : Key;

/** A type such as `{}` or `{ length: number }` admits primitives, and they must pass too. */
// IfAlways<{ length: number }, object> is never.
type IfAlways<Member, Sure> = unknown extends Sure
  ? Member
  : unknown extends Member
    ? never
    : Member extends Primitive
      ? Within<Member, Sure>
      : [Extract<Primitive, Member>] extends [Sure]
        ? Member extends Sure
          ? true extends MayHideAFault<Member, Sure>
            ? never
            : Member
          : never
        : never;

/**
 * The compiler lets `object` and `Record<string, unknown>` pass for `{ note?: string }`, although they may hold
 * anything under `note`. This looks for such a key in a `shape`, three levels deep so that a recursive one ends.
 */
type MayHideAFault<Member, Sure, Depth extends 0[] = []> = Depth['length'] extends 3
  ? never
  : Sure extends readonly (infer Element)[]
    ? MayHideAFault<ItemOf<Member>, Element, [0, ...Depth]>
    : Sure extends Record<string, unknown>
      ? FaultAt<Exclude<Member, Primitive>, Sure, Literals<keyof Sure> & keyof Sure, [0, ...Depth]>
      : never;

/** `true` if one of these keys may hold what `Sure` does not allow. */
type FaultAt<Member, Sure, Key extends keyof Sure, Depth extends 0[]> = Key extends unknown
  ? [PropertyOf<Extract<Member, Sure>, Key>] extends [Sure[Key]]
    ? MayHideAFault<PropertyOf<Extract<Member, Sure>, Key>, Sure[Key], Depth>
    : true
  : never;
