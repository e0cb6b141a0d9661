import type { CallStage, IsGeneric, Stage } from '@exactkit/shared-types';
import type { Ensure, ItemOf } from '@exactkit/types';
import type { KeyFor, Tag, TagFor } from './key-choices.js';
import type { MayHave, PropertyOf } from './property-types.js';

// A `with…` guard that is written inside `filter` knows its `Item`, and a misspelt key is an error on that key.
// One that is stored first meets its value later, and checks its keys then.

/** Those of `Key` that no member of `Value` may have. */
// UnknownKeys<{ name: 1 }, 'name' | 'nmae'> is 'nmae'.
export type UnknownKeys<Value, Key> = Key extends PropertyKey
  ? true extends MayHave<Value, Key>
    ? never
    : Key
  : Key;

/** Those of `Tags` that no member of `Value` allows under `Key`. */
export type UnknownTags<Value, Key extends PropertyKey, Tags> = Exclude<Tags, PropertyOf<Value, Key>>;

/** `Given` if nothing in it is `Unknown`, and the `Choices`. A type parameter is held to the choices. */
type AllowedChoices<Given, Unknown, Choices> = [Unknown] extends [never] ? Given | Choices : Choices;

/**
 * Those of `Choice` that some member of a generic `Item`'s constraint allows, and nothing for a known `Item`. The
 * compiler indexes the table with the verdicts of the members, and with the bound if none gives one.
 */
type AllowedByConstraint<Item, Choice, Key extends PropertyKey = never> = {
  known: never;
  generic: Choice extends unknown
    ? { true: Choice; false: never }[Item extends unknown
        ? Ensure<VerdictOf<Item, Choice, Key>, 'false'>
        : never]
    : never;
}[Stage<Item>];

/** `'true'` if `Member` has the key `Choice`, or with a `Key`, allows the tag `Choice` under it. */
type VerdictOf<Member, Choice, Key extends PropertyKey> = [
  [Key] extends [never] ? UnknownKeys<Member, Choice> : UnknownTags<Member, Key, Choice>,
] extends [never]
  ? 'true'
  : never;

// Each of these is the constraint of the type parameter that it judges. The table is worked out once that has been
// inferred, which is far cheaper than before.

/** A key of `Item`. */
export type KeyIn<Item, Key, Call> = {
  known: AllowedChoices<
    Key & PropertyKey,
    UnknownKeys<Item, Key>,
    KeyFor<Item> | AllowedByConstraint<Item, Key>
  >;
  generic: PropertyKey;
}[CallStage<Call>];

/** Keys of `Item`. */
export type KeysIn<Item, Keys, Call> = {
  known: readonly AllowedChoices<
    ItemOf<Keys> & PropertyKey,
    UnknownKeys<Item, ItemOf<Keys>>,
    KeyFor<Item> | AllowedByConstraint<Item, ItemOf<Keys>>
  >[];
  generic: readonly PropertyKey[];
}[CallStage<Call>];

/** Tags that `Item` allows under `Key`. */
export type TagsIn<Item, Key extends PropertyKey, Tags, Call> = {
  known: readonly AllowedChoices<
    ItemOf<Tags> & Tag,
    UnknownTags<Item, Key, ItemOf<Tags>>,
    TagFor<Item, Key> | AllowedByConstraint<Item, ItemOf<Tags>, Key>
  >[];
  generic: readonly Tag[];
}[CallStage<Call>];

/** Whether a guard knew no `Item` when it was made, and so has its keys still to check. */
export type IsUnchecked<Item, Call> =
  IsGeneric<Item, Call> extends true ? false : unknown extends Item ? true : false;

/** For the parameter of a guard that is `Unchecked`: nothing, or the fault. A type parameter is not checked. */
export type LateSpellingCheck<Value, Unknown, Call> =
  IsGeneric<Value, Call> extends true ? unknown : [Unknown] extends [never] ? unknown : { missing: Unknown };
