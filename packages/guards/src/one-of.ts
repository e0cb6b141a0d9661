import { describeKey, wrongKind } from '@exactkit/checks';
import type { Caller, Primitive, Stage } from '@exactkit/shared-types';
import type { LeadingElements } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { choiceOf, explained, fault } from './internal/fault.js';
import type { Uncertain } from './internal/holding.js';
import { isIn, type Check } from './internal/read-property.js';

/**
 * Makes a guard for a union of literals: the value must equal one of the allowed values. They are compared as a `Set`
 * compares them.
 *
 * Pass `null` and `undefined` as arguments of their own, and not in a spread array.
 *
 * @param values - The values to accept. To accept the items of a list, spread it: `oneOf(...roles)`.
 * @returns A guard for their union.
 *
 * @example
 * ```ts
 * const isSide = oneOf('buy', 'sell');
 *
 * isSide('sell'); // => true
 * isSide('hold'); // => false
 * ```
 */
export function oneOf<const Values extends readonly Comparable[]>(
  this: RefuseUncertainNullish<Uncertain<Values>>,
  ...values: Values
): BuiltGuard<Uncertain<Values> extends never ? true : false, Values[number], LeadingElements<Values>>;
export function oneOf(...values: unknown[]): Check {
  checkValues({ oneOf }, values);
  // A short list is searched faster than it is hashed.
  const members = values.length < 16 ? undefined : new Set(values);
  const guard = explained(
    members ? (value) => members.has(value) : (value) => values.includes(value),
    (value) => fault(choiceOf(values, describeKey), describeKey(value)),
  );
  guard.literal = true;
  return guard;
}

/** Throws for a list among the values. It would be compared by identity, and most likely should have been spread. */
function checkValues(caller: Caller, values: unknown[]): void {
  const index = values.findIndex((value) => typeof value === 'object' && isIn(value, Symbol.iterator));
  if (index >= 0) throw wrongKind(caller, 'values, so spread the list', values[index], ` at index ${index}`);
}

/** Any value but a list. */
type Comparable = Primitive | { [Symbol.iterator]?: never; valueOf: unknown };

/** `unknown`, or an error message if `null` or `undefined` comes from a spread array. */
type RefuseUncertainNullish<Unsure> = {
  // With a wrong argument the compiler falls back on the constraint, and has a better error than this one.
  known: Comparable extends Unsure
    ? unknown
    : Extract<null | undefined, Unsure> extends never
      ? unknown
      : 'null and undefined cannot come from a spread';
  generic: unknown;
}[Stage<Unsure>];
