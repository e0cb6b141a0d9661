import type { SureOf, TargetOf } from '@exactkit/shared-types';
import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { Composite } from './internal/composite.js';
import type { BuiltGuard, IsExact } from './internal/built-guard.js';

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
export function optional(guard: Composite): Composite {
  checkGuard('optional', guard);
  return Object.assign((value: unknown) => value === undefined || guard(value), {
    optional: true,
    findFault: guard.findFault,
    expected: guard.expected,
  });
}
