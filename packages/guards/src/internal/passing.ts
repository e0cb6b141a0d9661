import type { Within } from '@exactkit/types';
import type { MayHave, PropertyOf } from './property.js';
import type { Refine } from './refine.js';
import type { NotAny, Primitive } from './kinds.js';
import type { Without } from './unions.js';

/** The steps to a value. A step that is a union stands for all of its keys at once. */
export type Steps = readonly PropertyKey[];

/** The members of `Value` that may hold a `Target` at the end of `Path`, refined to say that they do. */
export type Passing<Value, Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? Holders<Value, Keys, Rest, Target>
  : unknown extends Target
    ? Value
    : Refine<NotAny<Value>, Target>;

/** One step of `Passing`. */
type Holders<Value, Keys extends PropertyKey, Rest extends Steps, Target> = Value extends unknown
  ? [Failing<Value, Keys, Rest, Target>] extends [never]
    ? NotAny<Value> & { [Key in keyof Modifiers<Value, Keys>]: Passing<PropertyOf<Value, Key>, Rest, Target> }
    : never
  : never;

/** The keys at which `Member` cannot pass. */
type Failing<Member, Key extends PropertyKey, Rest extends Steps, Target> = Key extends unknown
  ? false extends MayHave<Member, Key>
    ? Key
    : AsksNothing<Rest, Target> extends true
      ? never
      : IfNever<Passing<PropertyOf<Member, Key>, Rest, Target>, Key>
  : never;

/** `Key` if nothing is left of its value. */
type IfNever<Left, Key> = [Left] extends [never] ? Key : never;

/** `Key` if anything is left of its value. */
type UnlessNever<Left, Key> = [Left] extends [never] ? never : Key;

/** Whether presence is all that is asked. The value is then left alone, so it may be generic. */
type AsksNothing<Rest, Target> = [Rest, unknown] extends [[], Target] ? true : false;

/** `Keys` as required properties, `readonly` where `Member` has them so. */
type Modifiers<Member, Keys extends PropertyKey> = [Keys] extends [keyof Member]
  ? Required<Pick<Member, Keys & keyof Member>>
  : Record<Keys, unknown>;

/** The members of `Value` that always hold a `Sure` at the end of `Path`. */
export type Always<Value, Path extends Steps, Sure> = Value extends unknown
  ? Path extends readonly [infer Keys extends PropertyKey, ...infer Rest extends Steps]
    ? [Doubtful<Value, Keys, Rest, Sure>] extends [never]
      ? Value
      : never
    : AlwaysIs<Value, Sure>
  : never;

/** The keys at which `Member` may fail. */
type Doubtful<Member, Key extends PropertyKey, Rest extends Steps, Sure> = Key extends keyof Member
  ? Member extends { readonly [_ in Key]: unknown }
    ? AsksNothing<Rest, Sure> extends true
      ? never
      : UnlessNever<Without<Member[Key], Always<Member[Key], Rest, Sure>>, Key>
    : Key
  : Key;

/** A type such as `{}` or `{ length: number }` admits primitives, and they must pass too. */
type AlwaysIs<Member, Sure> = unknown extends Sure
  ? Member
  : unknown extends Member
    ? never
    : Member extends Primitive
      ? Within<Member, Sure>
      : [Extract<Primitive, Member>] extends [Sure]
        ? Extract<Member, Sure>
        : never;
