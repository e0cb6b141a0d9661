import type { IfKnown, IsGeneric, Stage } from '@exactkit/shared-types';
import type { CertainElements, CertainKey, Missing, Uninferred } from '@exactkit/types';
import type { Narrowed } from '../narrowed.js';
import type { AddedPart, AddsOnlyItsPart } from './judged.js';
import type { MixedMembers, NarrowedApart } from './mixed-members.js';
import type { Steps } from './passing-members.js';
import type { SubjectAt } from './subject.js';

/** What a guard's predicate says of `Value`. Its `MixedMembers`, if it has any, are judged one by one too. */
export type PredicateType<Value, Path extends Steps, Target, Sure, Mixed> =
  // Without the conditional, a hover would show this name in place of the members.
  [Uninferred<Mixed>] extends [unknown]
    ? | (AddsOnlyItsPart<Value, Target, Mixed> extends true
          ? Value & AddedPart<Value, Path, Target, Sure>
          : Narrowed<Value, Path, Target, Sure>)
      | NarrowedApart<Mixed, Path, Target, Sure>
    : never;

// The tables below start with their key, which is never looked up. After two checks in a row the compiler compares
// the two tables entry by entry, and the key ends that before it reaches `known`, which is costly while generic.

/** `Value` with a `Target` under `Key`. A key that is not one literal only makes bracket access safe. */
export type WithProperty<Value, Key extends PropertyKey, Target, Sure, Mixed = false> =
  // With `Value` outside the table, each member narrows to itself. Immer's generic `Draft` otherwise stalls the compiler.
  IsGeneric<Key, Mixed> extends true
    ? NonNullable<Value> &
        {
          key: Key;
          known: WithKnownProperty<Value, Key, Target, Sure, Mixed>;
          // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- It has keys once `Key` is known.
          generic: Indexable<Key>;
        }[Stage<Key>]
    : WithKnownProperty<Value, Key, Target, Sure, Mixed>;

/** `WithProperty` for the argument of a guard, which may be a type parameter with this `Constraint`. */
export type PropertyPredicate<Value, Constraint, Key extends PropertyKey, Target, Sure, Call> = WithProperty<
  SubjectAt<Value, Constraint, Key, Call>,
  Key,
  Target,
  Sure,
  MixedMembers<Value, Constraint, Call>
>;

/** `WithProperty`, for a key that is no type parameter. */
type WithKnownProperty<Value, Key extends PropertyKey, Target, Sure, Mixed> = [CertainKey<Key>] extends [
  never,
]
  ? PredicateType<Value, [], {}, never, Mixed> &
      Indexable<IfKnown<StillUnreadable<Value, Key>, Key, Mixed> & PropertyKey>
  : PredicateType<Value, [Key], Target, Sure, Mixed>;

/** Can be read with any `Key`, and claims nothing of the result. */
type Indexable<Key extends PropertyKey> = { readonly [_ in Key]?: unknown };

/** A record of text keys can be read with a number as it is, and `Indexable` would hide what it holds. */
type StillUnreadable<Value, Key> = unknown extends Value
  ? Key
  : string extends keyof Value
    ? Exclude<Key, number>
    : Key;

/** `Value` with a `Target` under each of `Keys` that is certain. */
export type WithProperties<Value, Keys extends readonly PropertyKey[], Target, Mixed = false> = {
  keys: Keys;
  known: [CertainElements<Keys>] extends [never]
    ? PredicateType<Value, [], {}, never, Mixed>
    : PredicateType<
        Value,
        [CertainElements<Keys> & PropertyKey],
        Target,
        [Missing<Keys[number], Keys>] extends [never] ? Target : never,
        Mixed
      >;
  generic: Value & {};
}[Stage<Keys[number]>];

/** `WithProperties` for the argument of a guard, which may be a type parameter with this `Constraint`. */
export type PropertiesPredicate<
  Value,
  Constraint,
  Keys extends readonly PropertyKey[],
  Target,
  Call,
> = WithProperties<
  SubjectAt<Value, Constraint, Keys[number], Call>,
  Keys,
  Target,
  MixedMembers<Value, Constraint, Call>
>;

/** `Value` with one of `Tags` under `Key`. */
export type WithTagAt<
  Value,
  Key extends PropertyKey,
  Tags extends readonly unknown[],
  Mixed = false,
> = WithProperty<Value, Key, Tags[number], CertainElements<Tags>, Mixed>;

/** Any value but `undefined`. */
export type Defined = {} | null;
