import type { MixedMembers } from './internal/mixed-members.js';
import type { NarrowedOrPlain } from './internal/narrowed-or-plain.js';
import type { PredicateType } from './internal/predicate-types.js';
import type { AtCall, InferConstraint, Subject } from './internal/subject.js';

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
    MixedMembers<Value, Constraint, Call> extends false
      ? NarrowedOrPlain<Subject<Value, Constraint, Call>, Type, Call>
      : PredicateType<Value, [], Type, Type, MixedMembers<Value, Constraint, Call>>
  >;
  /** The plain predicate, which `filter` and `Guard<infer Type>` read. */
  (value: unknown): value is Type;
}
