import type { IsGeneric } from '@exactkit/shared-types';
import type { PredicateType } from './internal/predicate-types.js';
import type { AtCall, InferConstraint, IsMixed, Subject } from './internal/subject.js';
import type { Narrowed } from './narrowed.js';

/**
 * A `Guard` that accepts every `Type` and nothing else. Called on a union, it keeps the members that only
 * overlap `Type` in both branches, where a plain predicate drops them from the true one.
 *
 * @example
 * ```ts
 * const isNumeric: TwoWayGuard<{ value: number }> = shape({ value: isNumber });
 * ```
 */
export interface TwoWayGuard<Type> {
  /** Whether `value` passes. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value & InferConstraint<Constraint, Call>,
  ): value is AtCall<
    Call,
    IsMixed<Value, Constraint, Call> extends true
      ? PredicateType<Value, [], Type, Type, true>
      : NarrowedOrPlain<Subject<Value, Constraint, Call>, Type, Call>
  >;
  /** The plain predicate, which `filter` and `Guard<infer Type>` read. */
  (value: unknown): value is Type;
}

/** Where there are no members to keep, or they are not known yet, the compiler's own narrowing serves. */
type NarrowedOrPlain<Value, Type, Call> =
  IsGeneric<Narrowed<Value, [], Type>, Call> extends true
    ? Type
    : unknown extends Value
      ? Type
      : Narrowed<Value, [], Type>;
