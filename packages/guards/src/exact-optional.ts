import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { TargetOf } from './internal/claims.js';
import { optionalField } from './internal/optional-field.js';
import type { Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Marks a field of a `shape` that may be left out, but may not be `undefined`. That is what `field?: Type` means under
 * `exactOptionalPropertyTypes`. To allow `undefined` too, use `optional`.
 *
 * @param guard - A type predicate: one of this package, or your own.
 * @returns A guard for the same type. Its `shape` narrows only the true branch.
 *
 * @example
 * ```ts
 * const isProfile = shape({ nick: exactOptional(isString) });
 *
 * isProfile({}); // => true
 * isProfile({ nick: undefined }); // => false
 * ```
 */
export function exactOptional<Test extends Guard<unknown>>(
  guard: Test,
): OneWayGuard<TargetOf<Test>> & { optional: true };
export function exactOptional(guard: Check): Check {
  checkGuard({ exactOptional }, guard);
  return optionalField((value) => guard(value), guard);
}
