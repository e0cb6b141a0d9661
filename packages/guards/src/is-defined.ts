import type { CallStage, IsGeneric } from '@exactkit/shared-types';
import type { IsDirectOnGeneric } from './internal/direct-call.js';
import type { IsIdentical } from './internal/is-identical.js';
import type { HasKnown } from './internal/mixed-members.js';
import type { InferConstraint } from './internal/subject.js';

/**
 * Whether a value is not `undefined`. `null` is defined.
 *
 * @param value - Any value.
 * @returns Whether it is anything but `undefined`.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(isDefined); // => [1, null]
 * ```
 */
export function isDefined<
  Value,
  Constraint = Value,
  NotNull extends {} | undefined = {} | undefined,
  This = unknown,
  Call extends string = 'call',
>(
  this: This,
  value: Value & InferConstraint<Constraint, Call> & InferConstraint<NotNull, Call>,
): value is {
  known: (Value & {}) | PlainOrNull<Value, Constraint, NotNull, This, Call>;
  generic: Value & ({} | null);
}[CallStage<Call>];
export function isDefined(value: unknown): boolean {
  return value !== undefined;
}

/** The plain predicate where the compiler may read `Value` as its constraint, and otherwise only its `null`. */
type PlainOrNull<Value, Constraint, NotNull, This, Call> =
  IsDirectOnGeneric<Value, This, Call> extends true
    ? HasKnown<Constraint, {} | null, Call> extends true
      ? {} | null
      : NullOf<Value, NotNull, Call>
    : NullOf<Value, NotNull, Call>;

/**
 * The `null` that `Value` may hold. A needless `Item & null` would match every later guard, and the compiler would
 * then drop the `Item`. `NotNull` falls back to its bound unless `Value` is sure to be no `null`.
 */
// With `Item extends object`, that is never for `Item | undefined`, and `null` for `Item | null`.
type NullOf<Value, NotNull, Call> =
  HasKnown<Value, null, Call> extends true
    ? null
    : IsGeneric<NotNull, Call> extends true
      ? never
      : IsIdentical<NotNull, {} | undefined> extends true
        ? Value & null
        : never;
