import type { Callable, PlainWhileGeneric } from '@exactkit/shared-types';
import { expecting } from './internal/fault.js';
import type { Subject } from './internal/key-choices.js';
import type { Refined } from './refined.js';

/**
 * Checks that a value is a function that can be called, or a class. A function type keeps its signature. An `unknown`
 * becomes a function that returns `unknown`, where `typeof` gives `Function`, which returns `any`.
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
export const isFunction = /* @__PURE__ */ expecting('a function', (value) => typeof value === 'function') as <
  Value,
>(
  value: Subject<Value>,
) => value is PlainWhileGeneric<Value, AnyFunction, Refined<Value, AnyFunction, Callable, AnyFunction>>;

/** A function whose parameters are not known, and that returns `unknown`. */
type AnyFunction = (...args: never[]) => unknown;
