import type { IsGeneric, NotAny, Refine, Stage } from '@exactkit/shared-types';
import type { Narrowed } from '../narrowed.js';
import type { WithFieldsOf } from './optional-fields.js';
import type { HasKnown } from './subject.js';

/**
 * What a `TwoWayGuard` says of `Value`. Where there are no members to keep, or they are not known yet, the
 * compiler's own narrowing serves.
 */
export type NarrowedOrPlain<Value, Type, Call> =
  IsGeneric<Narrowed<Value, [], Type>, Call> extends true
    ? Type | (HasKnown<Value, {}, Call> extends true ? EachOverlapping<Value, Type> : never)
    : unknown extends Value
      ? Type
      : Narrowed<
          WithFieldsOf<never[] extends Extract<Value, Type> ? WithoutOtherLists<Value, Type> : Value, Type>,
          [],
          Type
        >;

/** Leaves out the arrays that pass only when empty. That is true if a member that passes may be empty too. */
// WithoutOtherLists<string[] | number[], string[]> is string[].
type WithoutOtherLists<Value, Type> = Value extends Type
  ? Value
  : [Value, Type] extends [readonly (infer Item)[], readonly (infer Wanted)[]]
    ? [Refine<NotAny<Item>, Wanted>] extends [never]
      ? never
      : Value
    : Value;

/** The members that may be a `Type`, one at a time. Once a known member fits it, the compiler looks at no other. */
type EachOverlapping<Value, Type> = Value extends unknown
  ? { known: Overlap<Value, Type>; generic: Type }[Stage<Overlap<Value, Type>>]
  : never;

/** The part of one member that may be a `Type`. */
type Overlap<Member, Type> = [Refine<NotAny<Member>, Type>] extends [never]
  ? never
  : Narrowed<Member, [], Type>;
