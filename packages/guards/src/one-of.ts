import type { CertainElements, Missing } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { explained } from './internal/composite.js';
import { choiceOf } from './internal/expectation.js';
import type { Check } from './internal/read-property.js';

/**
 * A guard for exactly these values, compared as a `Set` compares them. It narrows the false branch too if each is a
 * literal. `null` and `undefined` must be arguments of their own, and not come from a spread array.
 *
 * @param values - The values to accept.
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
export function oneOf<const Values extends readonly {}[]>(...values: Values): OneOf<Values>;
/**
 * A guard for exactly these values, which include `null` or `undefined`.
 *
 * @param values - The values to accept.
 * @returns A guard for their union.
 *
 * @example
 * ```ts
 * oneOf('auto', null)(null); // => true
 * ```
 */
export function oneOf<const Values extends readonly unknown[]>(
  this: RefuseUncertainNullish<UncertainValues<Values>>,
  ...values: Values
): OneOf<Values>;
export function oneOf(...values: unknown[]): Check {
  // A short list is searched faster than it is hashed.
  const members = values.length < 16 ? undefined : new Set(values);
  return explained(members ? (value) => members.has(value) : (value) => values.includes(value), () =>
    choiceOf(values),
  );
}

/** The members of the type that may not be among the values. */
type UncertainValues<Values extends readonly unknown[]> = Missing<Values[number], Values>;

/** A one-way guard cannot keep `null` or `undefined` in both branches, so the call is refused. */
type RefuseUncertainNullish<Unsure, Nullish = Extract<null | undefined, Unsure>> = [Nullish] extends [never]
  ? unknown
  : { missing: Nullish };

/** The guard for these values. */
type OneOf<Values extends readonly unknown[]> = BuiltGuard<
  [UncertainValues<Values>] extends [never] ? true : false,
  Values[number],
  CertainElements<Values>
>;
