import type { Keyless, NotAny, Primitive, Stage, Uninferred } from '@exactkit/shared-types';
import type { AnyKeyOf, Literals } from '@exactkit/types';
import type { Held } from './property-types.js';

// What may be written for a key or a tag. Each type resolves to a plain union, which an error lists and an editor offers.

/**
 * The value that is checked, which may be anything. A predicate must fit its parameter, and with the `{}` any object
 * type does.
 */
export type Subject<Value> = Value | Uninferred<{}, Value>;

/**
 * The keys that may be asked of `Value`: those of any member, or any key if a member says nothing of its keys. Generic code
 * may ask for the keys of its constraint.
 */
// KeyFor<{ a: 1 } | { b: 2 }> is 'a' | 'b'.
// A union would keep this name in an error. One that is read out of a tuple has none, so the error lists the keys.
export type KeyFor<Value> = [
  keyof (Value & {}) | (Keyless<NotAny<Value>> extends never ? AnyKeyOf<Value> : PropertyKey),
][0];

/** Any key. Those of `Value` are named so that an editor offers them. */
export type KeyHint<Value> = AnyKeyOf<Extract<Value, object>> | (string & {}) | number | symbol;

/**
 * The tags that `Key` may hold. As with `===`, the value of a string enum's member will do for the member. Generic code may ask for any.
 * `undefined` is left to `hasDefined`, since an absent key reads the same.
 */
export type TagFor<Value, Key> = Exclude<Primitive, undefined> &
  { known: Held<Value, Key> | `${Extract<Literals<Held<Value, Key>>, string>}`; generic: unknown }[Stage<
    Value | Key
  >];
