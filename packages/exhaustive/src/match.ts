import type { Uninferred } from '@exactkit/types';
import { checkHandlers, handlerFor, noHandler, type Handler } from './internal/dispatch.js';
import type {
  CheckedHandlers,
  HandlersFor,
  Keywords,
  NamedHandlers,
  OnlyIfGeneric,
  ResultOf,
  Tag,
  TagsNamed,
} from './internal/handlers.js';

/**
 * A `switch` as an expression, with one handler for each member of a union, no more and no fewer.
 * Each handler gets its own member, and those for `null` and `undefined` are named so. A last argument handles a
 * value that breaks its type, such as one from a newer server. It excuses no member.
 *
 * @param value - A member of a union of literals.
 * @param handlers - A function for each member, under the member's name.
 * @param otherwise - Handles a value that is no member, in place of the error.
 * @returns What the chosen handler returns.
 * @throws TypeError if the value breaks its type, and there is no fallback.
 *
 * @example
 * ```ts
 * const waitAt = (light: 'red' | 'green') => match(light, { red: () => 30, green: () => 0 });
 * waitAt('red'); // => 30
 * ```
 */
export function match<
  Value extends Tag,
  Given extends PropertyKey,
  Handlers extends HandlersFor<Cases<Value>>,
  Fallback = never,
  Written = unknown,
>(
  value: Value,
  handlers: CheckedHandlers<Value, Given, Handlers, Written>,
  otherwise?: (value: unknown) => Fallback,
): ResultOf<Handlers[keyof Handlers]> | Uninferred<Fallback>;
/**
 * A `switch` as an expression, for a value whose type is a type parameter. There must be a handler for each member
 * of its constraint.
 *
 * @param value - A member of a union of literals.
 * @param handlers - A function for each member, under the member's name.
 * @param otherwise - Handles a value that is no member, in place of the error.
 * @returns What the chosen handler returns.
 *
 * @example
 * ```ts
 * const waitAt = <Light extends 'red' | 'green'>(light: Light) => match(light, { red: () => 30, green: () => 0 });
 * waitAt('green'); // => 0
 * ```
 */
export function match<
  Value extends TagsNamed<Given>,
  Given extends PropertyKey,
  Handlers extends {
    [Name in Given]: (value: Name extends keyof Keywords ? TagsNamed<Name> & Value : Name) => unknown;
  },
  Fallback = never,
>(
  value: Value,
  handlers: NamedHandlers<Given> & Handlers,
  ...otherwise: OnlyIfGeneric<Value, [otherwise?: (value: unknown) => Fallback]>
): ResultOf<Handlers[keyof Handlers]> | Uninferred<Fallback>;
export function match(value: unknown, handlers: unknown, otherwise?: Handler): unknown {
  checkHandlers('match', handlers, otherwise);
  const handler = handlerFor(handlers, value);
  if (handler) return handler.call(handlers, value);
  if (otherwise) return otherwise(value);
  throw noHandler('match', value);
}

/** Each member is its own tag. */
type Cases<Value> = Value extends unknown ? [Value, Value] : never;
