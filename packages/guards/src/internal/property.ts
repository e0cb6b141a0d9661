import type { CertainKey, PresentValue, Spellings } from '@exactkit/types';
import type { Keyless, NotAny } from './kinds.js';

/** Whether `Member` may have `Key`: it declares it, inherits it, or says nothing of its keys. */
export type MayHave<Member, Key extends PropertyKey> = Member extends { readonly [_ in Key]: unknown }
  ? true
  : Key extends Spellings<keyof Member>
    ? true
    : [Keyless<Member>] extends [never]
      ? false
      : true;

/** What `Key` holds, in the members of `Value` that may have it. */
export type PropertyOf<Value, Key extends PropertyKey> = Value extends unknown
  ? true extends MayHave<Value, Key>
    ? Declared<Value, Key>
    : never
  : never;

/** A key that is declared under another spelling, or inherited, can be read only by inference. */
type Declared<Member, Key extends PropertyKey> = Key extends keyof Member
  ? PresentValue<Member, Key>
  : Member extends { readonly [_ in Key]: infer Held }
    ? Held
    : Member extends { readonly [_ in Key]?: infer Held }
      ? Held | undefined
      : unknown;

/** What a guard on `Key` may be handed. If the key is open or no member declares it, that is anything. */
export type GuardInput<Value, Key extends PropertyKey> = [CertainKey<Key>, PropertyOf<Value, Key>] extends
  [never, unknown] | [unknown, never]
  ? unknown
  : NotAny<PropertyOf<Value, Key>>;
