import { dispatch } from './internal/dispatch.js';
import type { Exactly, HandlersFor, Named, OnlyIfGeneric, ResultOf, Tag } from './internal/handlers.js';

/**
 * A `switch` as an expression, with one handler for each member of a union, no more and no fewer.
 * Each handler gets its own member.
 *
 * @throws TypeError if the value breaks its type and has no handler.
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
>(value: Value, handlers: Exactly<Value, Given> & Handlers): ResultOf<Handlers[keyof Handlers]>;
/** For a value whose type is a type parameter, there must be a handler for each member of its constraint. */
export function match<
  Value extends Given,
  Given extends PropertyKey,
  Handlers extends { [Name in Given]: (value: Name) => unknown },
>(
  value: Value,
  handlers: Named<Given> & Handlers,
  ...none: OnlyIfGeneric<Value>
): ResultOf<Handlers[keyof Handlers]>;
export function match(value: unknown, handlers: unknown): unknown {
  return dispatch('match', handlers, value, value);
}

/** Each member is its own tag. */
type Cases<Value> = Value extends unknown ? [Value, Value] : never;
