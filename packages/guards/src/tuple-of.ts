import type { Guard } from '@exactkit/types';
import { arrayGuard } from './internal/array-guard.js';
import type { AllExact, BuiltGuard } from './internal/built-guard.js';
import { checkGuards } from './internal/check-guard.js';
import type { TargetOf } from './internal/claims.js';
import type { Check } from './internal/read-property.js';

/**
 * Makes a guard for a tuple: an array of fixed length, such as a pair, with a guard for each position. A hole is
 * checked as `undefined`.
 *
 * @param guards - One guard for each position.
 * @returns A guard for the tuple. It narrows the false branch only if all of `guards` do.
 *
 * @example
 * ```ts
 * const isScore = tupleOf(isString, isNumber);
 *
 * isScore(['ann', 3]); // => true
 * isScore(['ann', 3, 4]); // => false
 * ```
 */
export function tupleOf<Tests extends readonly Guard<unknown>[]>(
  ...guards: Tests
): BuiltGuard<AllExact<Tests>, { -readonly [Position in keyof Tests]: TargetOf<Tests[Position]> }>;
export function tupleOf(...guards: Check[]): Check {
  checkGuards({ tupleOf }, guards);
  return arrayGuard(guards);
}
