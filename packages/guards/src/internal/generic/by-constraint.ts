import type { Keyless } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';
import type { MayHave } from '../property-types.js';

// The keys of a generic value, which are those of its constraint. A table that is indexed by a conditional type is
// read with the verdicts of the constraint's members (quirk: indexed-by-constraint).

/** A generic union in one piece. TypeScript 5.0 would multiply out the keys of its members. */
export type Whole<Value> = [Value] extends [unknown] ? Value & {} : never;

/** `Value[Key]`, which is how generic code knows a property. */
export type GenericProperty<Value, Key> = Whole<Value>[Key & keyof Whole<Value>];

/** `Choices` if the constraint of `Value` says nothing of its keys. */
export type IfKeyless<Value, Choices> = { true: Choices; false: never }[Value extends unknown
  ? Ensure<[Keyless<Value>] extends [never] ? 'false' : 'true', 'true'>
  : never];

/** Those of `Key` that some member of the constraint of `Item` may have. The bound serves if no member gives a verdict. */
export type AllowedByConstraint<Item, Key> = Key extends PropertyKey
  ? { true: Key; false: never }[Item extends unknown
      ? Ensure<true extends MayHave<Item, Key> ? 'true' : never, 'false'>
      : never]
  : never;
