import type { Stage } from '@exactkit/shared-types';
import type { PlainBesideKnown } from './internal/direct-call.js';
import type { KindOrWhole, LastResort } from './internal/last-resort.js';
import type { AtCall, InferConstraint, Subject } from './internal/subject.js';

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
export function isArray<Value, Constraint = Value, This = unknown, Call extends string = 'call'>(
  this: This,
  value: Value & InferConstraint<Constraint, Call>,
): value is AtCall<
  Call,
  | ArrayMembers<
      Subject<Value, Constraint, Call>,
      KindOrWhole<Subject<Value, Constraint, Call>, readonly unknown[], Call>
    >
  | PlainBesideKnown<Value, readonly unknown[], This, Call>
> {
  try {
    return Array.isArray(value);
  } catch {
    return false; // A revoked proxy.
  }
}

/**
 * The members that are arrays, and an array for those that admit one, such as `Iterable`. Each member is
 * judged alone, so that a generic one does not hold up the others.
 */
// ArrayMembers<string | 1[], 1[]> is 1[].
type ArrayMembers<Value, Whole> = Value extends unknown
  ? { known: ArrayPart<Value, Whole>; generic: readonly unknown[] }[Stage<ArrayPart<Value, Whole>>]
  : never;

/** The array that one member may be. */
type ArrayPart<Member, Whole> = unknown extends Member
  ? readonly unknown[]
  : Member extends readonly unknown[]
    ? Member
    : never[] extends Member
      ? readonly ElementOf<Member>[]
      : LastResort<Member, Whole, readonly unknown[]>;

/** The element type that a supertype of arrays promises, if any. */
type ElementOf<Value> = Value extends Iterable<infer Element> | ArrayLike<infer Element> ? Element : unknown;
