import type { Callable, IfKnown, NotAny, Uninferred } from '@exactkit/shared-types';
import type { AtCall } from './internal/generic/at-call.js';
import type { LastResort } from './internal/last-resort.js';

/**
 * Whether `typeof value` is `'function'`, classes included. A function type keeps its signature. An `unknown` becomes a
 * function that returns `unknown`, where `typeof` gives `Function`, which returns `any`.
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
export const isFunction = ((value: unknown): boolean => typeof value === 'function') as FunctionGuard;

/**
 * The type of `isFunction`. Only its name is API, which keeps hovers and declaration files short.
 *
 * @example
 * ```ts
 * export const guard: FunctionGuard = isFunction;
 * ```
 */
export interface FunctionGuard {
  /** Whether `value` is a function. The `{}` lets `isFunction<() => void>` take any value. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value | Uninferred<{}, Call>,
  ): value is AtCall<Call, IfKnown<FunctionPart<NotAny<Value>, Value>, (...args: never[]) => unknown, Call>>;
}

/** The members that are functions. A member that only admits one gives a function of which nothing is known. */
type FunctionPart<Member, Whole, Unknown = (...args: never[]) => unknown> = Member extends Callable
  ? Member
  : Unknown extends Member
    ? Unknown
    : LastResort<Member, Whole, Callable, Unknown>;
