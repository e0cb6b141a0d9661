import type { CertainElements, CertainKey, Missing } from '@exactkit/types';
import type { Narrowed } from '../narrowed.js';
import type { Keyless, NotAny } from './kinds.js';

/** The keys that may be asked of `Value`. `keyof` is named too because it alone works for a generic `Value`. */
export type KeyFor<Value> =
  | keyof Value
  | (Value extends unknown ? ([Keyless<NotAny<Value>>] extends [never] ? keyof Value : PropertyKey) : never);

/** `Value` with a `Target` under `Key`. A key that is not one literal only makes bracket access safe. */
export type Having<Value, Key extends PropertyKey, Target, Sure> = [CertainKey<Key>] extends [never]
  ? Narrowed<Value, [], {}, never> & Indexable<Key>
  : Narrowed<Value, [Key], Target, Sure>;

/** Can be read with any `Key`, and claims nothing of the result. */
type Indexable<Key extends PropertyKey> = { readonly [_ in Key]?: unknown };

/** `Value` with a `Target` under each of `Keys` that is certain. */
export type HavingAll<Value, Keys extends readonly PropertyKey[], Target> = [CertainElements<Keys>] extends [
  never,
]
  ? Narrowed<Value, [], {}, never>
  : Narrowed<
      Value,
      [CertainElements<Keys> & PropertyKey],
      Target,
      [Missing<Keys[number], Keys>] extends [never] ? Target : never
    >;

/** `Value` with one of `Tags` under `Key`. */
export type HavingTag<Value, Key extends PropertyKey, Tags extends readonly unknown[]> = Having<
  Value,
  Key,
  Tags[number],
  CertainElements<Tags>
>;

/** Any value but `undefined`. */
export type Defined = {} | null;

/** A value that `hasTag` can look for. `undefined` is left to `hasDefined`, since an absent key reads the same. */
export type Tag = string | number | bigint | boolean | symbol | null;
