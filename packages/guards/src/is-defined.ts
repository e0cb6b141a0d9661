import type { Hinted, IsGeneric } from '@exactkit/shared-types';
import type { IsDirectOnGeneric } from './internal/direct-call.js';
import type { AtCall, HasKnown } from './internal/subject.js';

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
  NotNull extends {} | undefined = {},
  This = unknown,
  Call extends string = 'call',
>(
  this: This,
  value: Value & Hinted<unknown, NotNull, Call>,
): value is AtCall<
  Call,
  | (Value & {})
  | (IsDirectOnGeneric<Value, This, Call> extends true ? {} | null : NullOf<Value, NotNull, Call>)
>;
export function isDefined(value: unknown): boolean {
  return value !== undefined;
}

/**
 * The `null` that `Value` may hold. A needless `Item & null` would match every later guard, and the compiler would
 * then drop the `Item`. `NotNull` is inferred as `Value` where that cannot be `null`, and is otherwise its bound.
 */
// With `Item extends object`, that is never for `Item | undefined`, and `null` for `Item | null`.
type NullOf<Value, NotNull, Call> =
  HasKnown<Value, null, Call> extends true
    ? null
    : IsGeneric<NotNull, Call> extends true
      ? never
      : Value & null;
