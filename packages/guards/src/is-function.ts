import type { Ensure } from '@exactkit/types';
import type { Callable, LastResort, NotAny } from './internal/kinds.js';

/**
 * Whether `typeof value` is `'function'`, classes included. A known function keeps its signature, and an
 * unknown one returns `unknown`, where `typeof` gives `Function` and so `any`.
 *
 * @example
 * ```ts
 * const resolve = (size: number | (() => number)) => (isFunction(size) ? size() : size);
 * resolve(() => 3); // => 3
 * ```
 */
export function isFunction<Value>(value: Value | {}): value is Functions<Value> {
  return typeof value === 'function';
}

/** A function of which nothing is known, not even that it takes an argument. */
type Unknown = (...args: never[]) => unknown;

/** The members that are functions, and an unknown function for those that admit one. */
type Functions<Value, Whole = Value> = Value extends unknown
  ? Ensure<FunctionPart<NotAny<Value>, Whole>, Unknown>
  : never;

/** The function that one member may be. */
type FunctionPart<Member, Whole> = Member extends Callable
  ? Member
  : Unknown extends Member
    ? Unknown
    : LastResort<Member, Whole, Callable, Unknown>;
