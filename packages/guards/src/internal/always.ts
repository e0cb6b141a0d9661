import type { Primitive, Without } from '@exactkit/shared-types';
import type { Within } from '@exactkit/types';
import type { FieldsOf, PropertyOf, RequiredKeys } from './property-types.js';

/**
 * The members of `Value` whose every value is a `Sure`. It is stricter than `Extract`, which lets through a field of
 * type `any`, a `number` for a member of an enum, and an object that says nothing of an optional field.
 */
// Always<{ id: string } | { id: any } | null, { id: string }> is { id: string }.
export type Always<Value, Sure, Depth = 0> = unknown extends Sure
  ? Value
  : Value extends Sure
    ? AlwaysOneOf<Value, Sure, Depth>
    : never;

/** `Member`, if it fits some member of `Sure` beyond doubt. A type such as `{ length: number }` admits primitives too. */
type AlwaysOneOf<Member, Sure, Depth> = Sure extends Primitive
  ? Within<Member, Sure>
  : [Member | Extract<Primitive, Member>, keyof Sure] extends [
        Sure,
        keyof Member | RequiredKeys<Sure> | (string extends keyof Member ? number : never),
      ]
    ? DoubtfulFields<Member, Sure, FieldsOf<Sure, Depth>, Depth> extends never
      ? Member
      : never
    : never;

/** Those of `Key` under which `Member` may hold a value that `Sure` does not allow. */
type DoubtfulFields<Member, Sure, Key, Depth> = Key extends keyof Sure
  ? unknown extends Sure[Key]
    ? never
    : Without<PropertyOf<Member, Key>, Always<PropertyOf<Member, Key>, Sure[Key], [Depth]>> extends never
      ? never
      : Key
  : never;
