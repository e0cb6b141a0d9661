import type { IfKnown, NotAny, Uninferred } from '@exactkit/shared-types';
import type { AtCall } from './internal/generic/at-call.js';
import type { LastResort } from './internal/last-resort.js';

/**
 * Whether a value is an array, from any realm. It keeps element types and readonly arrays, where
 * `Array.isArray` gives `any[]`.
 *
 * @param value - Any value.
 * @returns Whether it is an array.
 *
 * @example
 * ```ts
 * const toList = (names: string | readonly string[]) => (isArray(names) ? names : [names]);
 * toList('ann'); // => ['ann']
 * ```
 */
export const isArray = ((value: unknown): boolean => {
  try {
    return Array.isArray(value);
  } catch {
    return false; // A revoked proxy.
  }
}) as ArrayGuard;

/**
 * The type of `isArray`. Only its name is API, which keeps hovers and declaration files short.
 *
 * @example
 * ```ts
 * export const guard: ArrayGuard = isArray;
 * ```
 */
export interface ArrayGuard {
  /** Whether `value` is an array. The `{}` lets `isArray<string[]>` take any value. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value | Uninferred<{}, Call>,
  ): value is AtCall<Call, IfKnown<ArrayPart<NotAny<Value>>, readonly unknown[], Call>>;
}

/** The members that are arrays, and an array for those that admit one, such as `Iterable`. */
// ArrayPart<string | 1[]> is 1[].
type ArrayPart<Member, Whole = Member> = Member extends readonly unknown[]
  ? Member
  : never[] extends Member
    ? readonly PromisedElement<Member>[]
    : LastResort<Member, Whole, readonly unknown[]>;

/** The element type that a supertype of arrays promises, if any. */
type PromisedElement<Value> = Value extends Iterable<infer Element> | ArrayLike<infer Element>
  ? Element
  : unknown;
