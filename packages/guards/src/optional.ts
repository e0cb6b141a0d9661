import type { Explaining } from '@exactkit/shared-types';
import type { Guard } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, SureOf, TargetOf } from './internal/claims.js';
import { explained } from './internal/composite.js';
import { expectation } from './internal/expectation.js';

/**
 * A guard that also accepts `undefined`. In a `shape`, its key may be absent.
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
): BuiltGuard<IsExact<Test>, TargetOf<Test> | undefined, SureOf<Test> | undefined> & {
  readonly optional: true;
};
export function optional(guard: Explaining): Explaining {
  checkGuard({ optional }, guard);
  const check = (value: unknown): boolean => value === undefined || guard(value);
  return Object.assign(
    explained(check, () => expectation(guard), guard.findFault),
    { optional: true },
  );
}
