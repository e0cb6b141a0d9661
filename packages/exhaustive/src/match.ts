import { checkHandlers, handlerFor, noHandler, type Handler } from './internal/dispatch.js';
import type {
  CheckedHandlers,
  HandlersFor,
  Keywords,
  NamedHandlers,
  OnlyIfGeneric,
  Guided,
  MatchResult,
  Matchable,
  TagsNamed,
} from './internal/handlers.js';

/**
 * Maps each member of a union of literals to a result, like a `switch` that is an expression and must handle every
 * case. You write one handler for each member, no more and no fewer. The handlers for `null` and `undefined` go under
 * the keys `null` and `undefined`.
 *
 * A value that is no member, as bad JSON may hold, is an error. To handle it instead, pass a third argument.
 *
 * @param value - A member of a union of literals.
 * @param handlers - A function for each member, under the member's name.
 * @param otherwise - Handles a value that is no member, in place of the error.
 * @returns What the chosen handler returns.
 * @throws TypeError if the value has no handler at run time, and there is no `otherwise`.
 *
 * @example
 * ```ts
 * const waitAt = (light: 'red' | 'green') => match(light, { red: () => 30, green: () => 0 });
 * waitAt('red'); // => 30
 * ```
 */
export function match<
  Value extends Matchable,
  Given extends PropertyKey,
  Handlers extends HandlersFor<Cases<Value>, Guided<Expected>>,
  Fallback = never,
  Written = unknown,
  Expected = never,
>(
  value: Value,
  handlers: CheckedHandlers<Value, Given, Handlers, Written, Guided<Expected>>,
  otherwise?: (value: unknown) => Fallback & Guided<Expected>,
): MatchResult<Handlers, Fallback, Expected, Given>;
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
    [Name in Given]: (
      value: Name extends keyof Keywords ? TagsNamed<Name> & Value : Name,
    ) => Guided<Expected>;
  },
  Fallback = never,
  Expected = never,
>(
  value: Value,
  handlers: NamedHandlers<Given> & Handlers,
  ...otherwise: OnlyIfGeneric<Value, [otherwise?: (value: unknown) => Fallback & Guided<Expected>]>
): MatchResult<Handlers, Fallback, Expected, Given>;
export function match(value: unknown, handlers: unknown, otherwise?: Handler): unknown {
  checkHandlers({ match }, handlers, otherwise);
  const handler = handlerFor(handlers, value);
  if (handler) return handler.call(handlers, value);
  if (otherwise) return otherwise(value);
  throw noHandler({ match }, value);
}

/** The cases of a union of literals, one for each member. */
type Cases<Value> = Value extends unknown ? [Value, Value] : never;
