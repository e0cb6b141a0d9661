import type { NotAny, Primitive, Refine, Without } from '@exactkit/shared-types';
import type { Literals, Within } from '@exactkit/types';
import type { MayHave, PropertyOf } from './property-types.js';
import type { Gaps } from './shape-gaps.js';
import type { Steps } from './steps.js';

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

/** One step of `PassingMembers`. The refined property goes first, since it may hold a list (quirk: first-array-wins). */
type MembersHolding<Value, Keys extends PropertyKey, Rest extends Steps, Target> = Value extends unknown
  ? [FailingKeys<Value, Keys, Rest, Target>] extends [never]
    ? {
        [Key in keyof RequiredKeys<Value, Keys>]: PassingMembers<PropertyOf<Value, Key>, Rest, Target>;
      } & NotAny<Value>
    : never
  : never;

/** The keys at which `Member` cannot pass. */
// FailingKeys<{ a: 1; b: 2 }, 'a' | 'b', [], 1> is 'b'.
type FailingKeys<Member, Key extends PropertyKey, Rest extends Steps, Target> = Key extends unknown
  ? false extends MayHave<Member, Key>
    ? Key
    : AsksNothing<Rest, Target> extends true
      ? never
      : [PassingMembers<PropertyOf<Member, Key>, Rest, Target>] extends [never]
        ? Key
        : never
  : never;

/** Whether presence is all that is asked. The value is then left alone, so it may be generic. */
type AsksNothing<Rest, Target> = [Rest, unknown] extends [[], Target] ? true : false;

/**
 * `Keys` as required properties. Where `Member` declares them, it says whether they can be written. This must not map
 * over `Member`, which would double the time of each further check on the same value.
 */
type RequiredKeys<Member, Keys extends PropertyKey> = [Keys] extends [Literals<keyof Member>]
  ? { readonly [_ in Keys]: unknown }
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
      : [Without<Member[Key], AlwaysPassing<Member[Key], Rest, Sure>>] extends [never]
        ? never
        : Key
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
        ? 'unchecked' extends Gaps<Member, Sure>
          ? never
          : Member
        : never;
