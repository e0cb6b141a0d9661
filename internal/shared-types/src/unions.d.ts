import type { Within } from '@exactkit/types';

/** `First`, or `Second` if nothing is left of `First`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** `Exclude` alone would let a member of a numeric enum take `number` with it. */
// Without<'a' | 1, string> is 1.
export type Without<Value, Sure> = Value extends unknown
  ? [Within<Value, Sure>] extends [never]
    ? Value
    : never
  : never;

/** Whether `Type` has several members. */
// IsUnion<'a' | 'b'> is true.
export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never;
