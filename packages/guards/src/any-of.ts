import type { Guard } from '@exactkit/types';
import type { AllExact, BuiltGuard } from './internal/built-guard.js';
import { checkGuards } from './internal/check-guard.js';
import type { SureOf, TargetOf } from './internal/claims.js';
import { faultInUnion } from './internal/fault-in-union.js';
import { explained } from './internal/fault.js';
import type { Check } from './internal/read-property.js';

/**
 * Makes a guard for a value that may be either of several types, such as a string or a number. The value must pass at
 * least one of the guards.
 *
 * @param guards - The guards to try, in order.
 * @returns A guard for the union of their types.
 *
 * @example
 * ```ts
 * const isId = anyOf(isString, isNumber);
 *
 * ['a', 1, null].filter(isId); // => ['a', 1]
 * ```
 */
export function anyOf<Tests extends readonly Guard<unknown>[]>(
  ...guards: Tests
): BuiltGuard<
  AllExact<Tests>,
  TargetOf<Tests[number]>,
  number extends Tests['length'] ? never : { [Position in keyof Tests]: SureOf<Tests[Position]> }[number]
>;
export function anyOf(...guards: Check[]): Check {
  checkGuards({ anyOf }, guards);
  // Most unions have two members, and engines inline a call that is written out, but none in a loop.
  const check = guards.length === 2 ? either(guards[0], guards[1]) : some(guards);
  return explained(check, (value) => faultInUnion(value, guards));
}

function either(first: Check, second: Check): Check {
  return (value) => (first(value) || second(value) ? true : false);
}

function some(guards: readonly Check[]): Check {
  return (value) => {
    for (const guard of guards) if (guard(value)) return true;
    return false;
  };
}
