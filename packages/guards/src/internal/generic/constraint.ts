import type { Eagerly, Hinted, IsGeneric, Uninferred } from '@exactkit/shared-types';

// What a guard can learn of an argument whose type has a type parameter in it.

/** Any value. In a parameter's type, it infers the `Constraint` of a generic argument (quirk: constraint-inferred). */
export type InferConstraint<Constraint, Call extends string> = {
  [_ in Uninferred<Call>]: Constraint | Hinted<unknown, unknown, Call>;
}[Uninferred<Call>];

/** Whether `Value` is generic and, but for a `null` beside it, constrained to `Bound`. If not, `Rest` is the bound. */
export type IsBounded<Value, Bound, Call> = IsGeneric<
  Uninferred<{ of: Value }, Call> extends { of: (infer Rest extends Bound) | null } | {} ? Rest : never,
  Call
>;

/** The members of `Value` that are not generic. Each is boxed in a function, so that none absorbs its subtypes. */
// KnownMembers<Item | string, Call> is string.
export type KnownMembers<Value, Call> = Unboxed<
  Eagerly<Value extends unknown ? [(member: Value) => Value] : never, Call>
>;

/** What each of these functions returns. */
type Unboxed<Boxes> = Boxes extends (member: never) => infer Member ? Member : never;
