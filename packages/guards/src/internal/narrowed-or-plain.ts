import type { IfKnown, IsGeneric, NotAny, Refine } from '@exactkit/shared-types';
import type { Narrowed } from '../narrowed.js';
import type { EachNarrowed, HasKnown, KnownMembers } from './mixed-members.js';
import type { WithFieldsOf } from './optional-fields.js';

/**
 * What a `TwoWayGuard` says of `Value`. Where there are no members to keep, or they are not known yet, the
 * compiler's own narrowing serves.
 */
export type NarrowedOrPlain<Value, Type, Call> =
  IsGeneric<Narrowed<Value, [], Type>, Call> extends true
    ? Type | (HasKnown<Value, {}, Call> extends true ? Overlaps<Value, Type, Call> : never)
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

/**
 * The members that only overlap `Type`. Once a known member fits it, the compiler looks at no other. Any object may
 * pass a shape of optional fields, so that keeps a type parameter too.
 */
type Overlaps<Value, Type, Call> =
  | EachNarrowed<KnownMembers<Value, Call>, [], Type, Type>
  | ({} extends IfKnown<Type, never, Call> ? EachObject<Value, Type> : never);

/** Each object in `Value`, as a `Type`. */
type EachObject<Value, Type> = Value extends object ? Narrowed<Value, [], Type> : never;
