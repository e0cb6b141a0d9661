import type { IfKnown, IsGeneric, NotAny, Refine } from '@exactkit/shared-types';
import type { AtCall } from './internal/generic/at-call.js';
import type { WithFieldsOf } from './internal/optional-fields.js';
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
    value: Value,
  ): value is AtCall<Call, NarrowedOrPlain<Value, Type, Call>>;
  /** The plain predicate, which `filter` and `Guard<infer Type>` read. */
  (value: unknown): value is Type;
}

/** On a generic value the plain predicate serves. Any member may pass a shape of optional fields, so that keeps all. */
type NarrowedOrPlain<Value, Type, Call> =
  IsGeneric<Narrowed<Value, [], Type>, Call> extends true
    ? Type | ({} extends IfKnown<Type, never, Call> ? Value & Type : never)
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
