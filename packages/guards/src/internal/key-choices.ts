import type { CallStage, IfKnown, Keyless, NotAny, OrElse, Stage } from '@exactkit/shared-types';
import type { AnyKeyOf, Literals } from '@exactkit/types';
import type { AllowedByConstraint, GenericProperty, IfKeyless, Whole } from './generic/by-constraint.js';
import type { KnownInput, MayHave } from './property-types.js';

// What may be written for a key or a tag. Each type resolves to a plain union, which an error lists and an editor offers.

/** The keys that may be asked of `Value`: those of any member, or any key if a member says nothing of its keys. */
// KeyFor<{ a: 1 } | { b: 2 }> is 'a' | 'b'.
export type KeyFor<Value> = {
  known: KeysOfEach<Value>;
  generic: KeysOfEach<Value> | keyof Whole<Value> | IfKeyless<Value, PropertyKey>;
}[Stage<Value>];

/** `KeyFor`, one member at a time. A member that is a type parameter gives none. */
type KeysOfEach<Value> = Value extends unknown
  ? [Keyless<NotAny<Value>>] extends [never]
    ? keyof Value
    : PropertyKey
  : never;

/** Any key. Those of `Value` are named so that an editor offers them. */
export type KeyHint<Value> =
  | { known: AnyKeyOf<Extract<Value, object>>; generic: keyof Whole<Value> }[Stage<Value>]
  | (string & {})
  | number
  | symbol;

/**
 * The constraint of the `Key` of a `with…` guard that is written inside `filter`: a key that `Item` may have, or any
 * key of `never`. It is worked out once `Key` has been inferred, which is far cheaper than before.
 */
export type KeyIn<Item, Key, Call> = {
  known: IfKnown<
    OrElse<KeysOfEach<Item>, PropertyKey> | Exclude<Key & PropertyKey, UnknownKeys<Item, Key>>,
    KeyFor<Item> | AllowedByConstraint<Item, Key>,
    Call
  >;
  generic: PropertyKey;
}[CallStage<Call>];

/** Those of `Key` that no member of `Value` may have. */
// UnknownKeys<{ name: 1 }, 'name' | 'nmae'> is 'nmae'.
export type UnknownKeys<Value, Key> = Key extends PropertyKey
  ? true extends MayHave<Value, Key>
    ? never
    : Key
  : Key;

/** A value that `hasTag` can look for. `undefined` is left to `hasDefined`, since an absent key reads the same. */
export type Tag = string | number | bigint | boolean | symbol | null;

/** The tags that `Key` may hold. */
export type TagFor<Value, Key extends PropertyKey> = Tag &
  (OrItsString<KnownInput<Value, Key>> | GenericProperty<Value, Key> | IfKeyless<Value, Tag>);

/** As with `===`, the value of a string enum's member will do for the member. */
type OrItsString<Tags> = Tags | `${Extract<Literals<Tags>, string>}`;
