import type { Callable, NotAny, Stage } from '@exactkit/shared-types';
import type { PlainBesideKnown } from './internal/direct-call.js';
import type { KindOrWhole, LastResort } from './internal/last-resort.js';
import type { AtCall, InferConstraint, Subject } from './internal/subject.js';

/**
 * Whether `typeof value` is `'function'`, classes included. A known function keeps its signature, and an
 * unknown one returns `unknown`, where `typeof` gives `Function` and so `any`.
 *
 * @param value - Any value.
 * @returns Whether it is a function.
 *
 * @example
 * ```ts
 * const resolve = (size: number | (() => number)) => (isFunction(size) ? size() : size);
 * resolve(() => 3); // => 3
 * ```
 */
export function isFunction<Value, Constraint = Value, This = unknown, Call extends string = 'call'>(
  this: This,
  value: Value & InferConstraint<Constraint, Call>,
): value is AtCall<
  Call,
  | FunctionMembers<
      Subject<Value, Constraint, Call>,
      KindOrWhole<Subject<Value, Constraint, Call>, Callable, Call>
    >
  | PlainBesideKnown<Value, Callable, This, Call>
> {
  return typeof value === 'function';
}

/** A function of which nothing is known, not even that it takes an argument. */
type UnknownFunction = (...args: never[]) => unknown;

/** The members that are functions, and an unknown function for those that admit one. */
type FunctionMembers<Value, Whole> = Value extends unknown
  ? { known: FunctionPart<NotAny<Value>, Whole>; generic: UnknownFunction }[Stage<
      FunctionPart<NotAny<Value>, Whole>
    >]
  : never;

/** The function that one member may be. */
type FunctionPart<Member, Whole> = Member extends Callable
  ? Member
  : UnknownFunction extends Member
    ? UnknownFunction
    : LastResort<Member, Whole, Callable, UnknownFunction>;
