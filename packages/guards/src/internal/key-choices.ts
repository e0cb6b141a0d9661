import type { Keyless, NotAny, Stage } from '@exactkit/shared-types';
import type { AnyKeyOf, Ensure, Literals } from '@exactkit/types';
import type { GenericProperty, KnownInput, PropertyOf } from './property-types.js';

// What may be written for a key or a tag. Each type resolves to a plain union, which an error lists and an editor offers.

/** The keys that may be asked of `Value`: those of any member, or any key if a member says nothing of its keys. */
// KeyFor<{ a: 1 } | { b: 2 }> is 'a' | 'b'.
export type KeyFor<Value> = {
  known: KeysOfEach<Value>;
  generic: KeysOfEach<Value> | keyof NonNullable<Value> | IfKeyless<Value, PropertyKey>;
}[Stage<Value>];

/** `KeyFor`, one member at a time. A member that is a type parameter gives none. */
type KeysOfEach<Value> = Value extends unknown
  ? [Keyless<NotAny<Value>>] extends [never]
    ? keyof Value
    : PropertyKey
  : never;

/** `Choices` if the constraint of `Value` says nothing of its keys. A table is indexed by the constraint's verdict. */
type IfKeyless<Value, Choices> = { true: Choices; false: never }[Value extends unknown
  ? Ensure<[Keyless<Value>] extends [never] ? 'false' : 'true', 'true'>
  : never];

/** Any key. Those of `Value` are named so that an editor offers them. */
export type KeyHint<Value> =
  | { known: AnyKeyOf<Extract<Value, object>>; generic: keyof NonNullable<Value> }[Stage<Value>]
  | (string & {})
  | number
  | symbol;

/** A value that `hasTag` can look for. `undefined` is left to `hasDefined`, since an absent key reads the same. */
export type Tag = string | number | bigint | boolean | symbol | null;

/** The tags that `Key` may hold. */
export type TagFor<Value, Key extends PropertyKey> = Tag &
  {
    known: OrItsText<KnownInput<Value, Key>> | Value[Key & keyof Value];
    generic:
      | PropertyOf<Value, Key>
      | GenericProperty<Value, Key>
      | GenericProperty<Unsplit<Value>, Key>
      | IfKeyless<Value, Tag>;
  }[Stage<Value>];

/** A generic union as one type. Indexed as it is, it would take only the tags that suit every member. */
type Unsplit<Value> = Record<'known' | 'generic', Value>[Stage<Value>];

/** As with `===`, the text of a string enum's member will do for the member. */
type OrItsText<Tags> = Tags | `${Extract<Literals<Tags>, string>}`;
