import type { Guard } from '@exactkit/types';
import { arrayGuard } from './internal/array-guard.js';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, TargetOf } from './internal/claims.js';
import type { Check } from './internal/read-property.js';

/**
 * Makes a guard that checks that every item of an array has a type, as for an array of strings. A hole in the array is
 * checked as `undefined`, where `every` would skip it.
 *
 * @param guard - The guard for each element.
 * @returns A guard for the array.
 *
 * @example
 * ```ts
 * const isNames = arrayOf(isString);
 *
 * isNames(['ann', 'bo']); // => true
 * isNames(new Array(2)); // => false
 * ```
 */
export function arrayOf<Test extends Guard<unknown>>(
  guard: Test,
): BuiltGuard<IsExact<Test>, TargetOf<Test>[]>;
export function arrayOf(guard: Check): Check {
  checkGuard({ arrayOf }, guard);
  return arrayGuard(guard);
}
