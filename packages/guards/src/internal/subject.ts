import type { CallStage, Hinted, IsGeneric, IsUnion } from '@exactkit/shared-types';
import type { Uninferred } from '@exactkit/types';
import type { IsJudged } from './judged.js';

// With `Pet extends Cat | Dog`, `pet.kind === 'cat'` narrows the false branch to `Dog`. A predicate does so only if
// it names `Cat` itself and not `Pet`, so a guard infers the constraint of a type parameter too, and judges that.
// `Call` is never inferred. It is unknown in the declaration and known at every call, which tells the two apart.

/**
 * Any value. The compiler infers into such an index twice: from the argument's type, and then from the constraint
 * of that if it is a union.
 */
export type InferConstraint<Constraint, Call extends string> = {
  [_ in Uninferred<Call>]: Constraint | Hinted<unknown, unknown, Call>;
}[Uninferred<Call>];

/** The type that a guard judges: `Value`, or the union that constrains it. */
export type Subject<Value, Constraint, Call> =
  IsGeneric<Value, Call> extends true
    ? IsKnownUnion<Constraint, Call> extends true
      ? Constraint
      : Value
    : Value;

/**
 * The `Subject` of a check on `Keys`. Where all members have the same type there, it stays the type parameter:
 * splitting it would gain nothing, and each further check would multiply the members.
 */
// With `Pet extends Cat | Dog`, that is `Cat | Dog` for `'kind'`, and `Pet` for a `name` that they share.
export type SubjectAt<Value, Constraint, Keys, Call> =
  IsGeneric<Value, Call> extends true
    ? IsKnownUnion<Constraint, Call> extends true
      ? IsShared<Constraint, Keys, Call> extends true
        ? Value
        : Constraint
      : Value
    : Value;

/** Whether every member of `Union` declares `Keys` alike. */
// IsShared<{ a: 1; b: 1 } | { a: 1; b: 2 }, 'a', Call> is true.
type IsShared<Union, Keys, Call> =
  IsGeneric<Keys, Call> extends true
    ? false
    : [Keys] extends [keyof Union]
      ? Allows<Union, Keys, Union[Keys]>
      : false;

/** `true` for each member that allows all of `Held` under `Keys`, and `false` for any other. */
type Allows<Member, Keys extends keyof Member, Held> = Member extends unknown
  ? [Held] extends [Member[Keys]]
    ? true
    : false
  : never;

/** Whether `Type` has several members, none of them generic, and is not the result of a generic check. */
type IsKnownUnion<Type, Call> =
  IsGeneric<Type, Call> extends true
    ? false
    : true extends IsUnion<Type>
      ? IsJudged<Type, Call> extends true
        ? false
        : true
      : false;

/** `Result`. A predicate must fit its parameter in the declaration, where this is `never`. */
export type AtCall<Call, Result> = { known: Result; generic: never }[CallStage<Call>];
