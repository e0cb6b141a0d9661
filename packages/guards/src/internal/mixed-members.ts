import type { Eagerly, IsGeneric } from '@exactkit/shared-types';
import type { Narrowed } from '../narrowed.js';
import type { Nested } from './nested.js';
import type { Steps } from './passing-members.js';
import type { AtCall } from './subject.js';

// A union may have known members beside a type parameter. Given one type for both kinds, the compiler would keep only
// one of them, so a guard tells them apart and judges each.

/**
 * The known and the generic members, if `Value` has a known member that fits the constraint of a type parameter beside
 * it, as `Item | Promise<Item>` has. Otherwise `false`.
 */
export type MixedMembers<Value, Constraint, Call> =
  IsGeneric<Value, Call> extends true
    ? IsGeneric<Constraint, Call> extends true
      ? false
      : HasKnown<Value, {}, Call> extends true
        ? [
            known: KnownMembers<Value | (unknown extends Constraint ? never : Constraint), Call>,
            generic: Exclude<Value, KnownMembers<Value, Call>>,
          ]
        : false
    : false;

/** The members of `Value` that are not generic. Each is boxed in a function, so that none absorbs its subtypes. */
// KnownMembers<Item | string, Call> is string.
export type KnownMembers<Value, Call> = Unboxed<
  Eagerly<Value extends unknown ? [(member: Value) => Value] : never, Call>
>;

/** What each of these functions returns. */
type Unboxed<Boxes> = Boxes extends (member: never) => infer Member ? Member : never;

/** Whether some member of `Value` is a `Kind`, leaving out those that are generic. */
// HasKnown<Item | string, {}, Call> is true, and HasKnown<Item | null, {}, Call> is false.
export type HasKnown<Value, Kind, Call> =
  Eagerly<Value extends Kind ? [true] : never, Call> extends true ? true : false;

/** `Narrowed`, for the known and the generic `MixedMembers` apart. */
export type NarrowedApart<Mixed, Path extends Steps, Target, Sure> = Mixed extends [
  infer Known,
  infer Generic,
]
  ? AtCall<Known, EachNarrowed<Known, Path, Target, Sure> | Narrowed<Generic, Path, Target, Sure>>
  : never;

/** `Narrowed`, for each of these known members that may pass. */
export type EachNarrowed<Members, Path extends Steps, Target, Sure> = Members extends unknown
  ? Eagerly<CannotPass<Members, Path, Target>, Members> extends true
    ? never
    : Narrowed<Members, Path, Target, Sure>
  : never;

/**
 * `[true]` if `Narrowed` drops `Member` beside a stand-in that passes. Asking the private types would write them out
 * in the declaration of every stored guard.
 */
type CannotPass<Member, Path extends Steps, Target> = [
  Narrowed<Member | (StandIn & Nested<Path, Target>), Path, Target, never>,
] extends [StandIn]
  ? [true]
  : never;

/** A member that is told from any other. */
type StandIn = { readonly ' ~standIn': true };
