import type { EveryOf } from '@exactkit/types';
import type { MayHave, PropertyOf } from './property.js';

// The `with…` guards meet their value only after their keys, so they check spelling in its parameter.
// The verdict indexes a table because that, unlike a conditional type, judges a generic by its constraint.

/** Nothing if some member of `Value` may have each of `Key`, and otherwise the fault. */
export type Declaring<Value, Key extends PropertyKey> = EveryOf<
  Key extends unknown ? [{ true: unknown; false: { missing: Key } }[KeyVerdict<Value, Key>]] : never
>;

/** One verdict for each member. */
type KeyVerdict<Value, Key extends PropertyKey> = Value extends unknown
  ? true extends MayHave<Value, Key>
    ? 'true'
    : 'false'
  : never;

/** Nothing if some member of `Value` allows each of `Tag` under `Key`, and otherwise the fault. */
export type Allowing<Value, Key extends PropertyKey, Tag> = EveryOf<
  Tag extends unknown ? [{ true: unknown; false: { missing: Tag } }[TagVerdict<Value, Key, Tag>]] : never
>;

/** One verdict for each member. */
type TagVerdict<Value, Key extends PropertyKey, Tag> = Value extends unknown
  ? Tag extends PropertyOf<Value, Key>
    ? 'true'
    : 'false'
  : never;
