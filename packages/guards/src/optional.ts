import type { Guard } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, SureOf, TargetOf } from './internal/claims.js';
import { optionalField } from './internal/optional-field.js';
import type { Check } from './internal/read-property.js';

/**
 * Makes a guard that also accepts `undefined`, for an optional field. In a `shape`, the field may then be left out.
 *
 * @param guard - A type predicate: one of this package, or your own.
 * @returns A guard for the same type, or `undefined`.
 *
 * @example
 * ```ts
 * const isNote = shape({ text: optional(isString) });
 *
 * isNote({}); // => true
 * isNote({ text: null }); // => false
 * ```
 */
export function optional<Test extends Guard<unknown>>(
  guard: Test,
): BuiltGuard<IsExact<Test>, TargetOf<Test> | undefined, SureOf<Test> | undefined> & { optional: true };
export function optional(guard: Check): Check {
  checkGuard({ optional }, guard);
  return optionalField((value) => value === undefined || guard(value), guard);
}
