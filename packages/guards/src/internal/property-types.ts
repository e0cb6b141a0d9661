import type { Keyless } from '@exactkit/shared-types';
import type { CertainKey, PresentValue } from '@exactkit/types';

/** Whether `Member` may have `Key`: it declares it, inherits it, or says nothing of its keys. */
// MayHave<{ a: 1 }, 'b'> is false.
export type MayHave<Member, Key extends PropertyKey> = Member extends { readonly [_ in Key]: unknown }
  ? true
  : Key extends keyof Member
    ? true
    : PropertyName<Key> extends PropertyName<keyof Member>
      ? true
      : [Keyless<Member>] extends [never]
        ? false
        : true;

/** A key as an object has it: `1` is `'1'`, and an enum member is its value. */
type PropertyName<Key> = `${Key & (string | number)}` | (Key & symbol);

/** What `Key` holds, in the members of `Value` that may have it. */
// PropertyOf<{ a: 1 } | { b: 2 }, 'a'> is 1.
export type PropertyOf<Value, Key extends PropertyKey> = Value extends unknown
  ? true extends MayHave<Value, Key>
    ? DeclaredValue<Value, Key>
    : never
  : never;

/** A key that is declared under another spelling, or inherited, can be read only by inference. */
type DeclaredValue<Member, Key extends PropertyKey> = Key extends keyof Member
  ? PresentValue<Member, Key>
  : Member extends { readonly [_ in Key]: infer Held }
    ? Held
    : Member extends { readonly [_ in Key]?: infer Held }
      ? Held | undefined
      : unknown;

/** What a guard on `Key` may be handed. If the key is open or no member declares it, that is anything. */
export type KnownInput<Value, Key extends PropertyKey> = [CertainKey<Key>] extends [never]
  ? unknown
  : true extends MayHave<Value, Key>
    ? PropertyOf<Value, Key>
    : unknown;
