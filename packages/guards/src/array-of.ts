import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import { composite } from './internal/composite.js';
import type { Built, IsExact, TargetOf } from './internal/guard-types.js';
import type { Check } from './internal/read.js';
import { isArray } from './is-array.js';

/**
 * A guard for an array whose every element passes `guard`. A hole is checked as `undefined`, where `every`
 * would skip it.
 *
 * @example
 * ```ts
 * const isNames = arrayOf(isString);
 *
 * isNames(['ann', 'bo']); // => true
 * isNames(new Array(2)); // => false
 * ```
 */
export function arrayOf<Test extends Guard<unknown>>(guard: Test): Built<IsExact<Test>, TargetOf<Test>[]>;
export function arrayOf(guard: Check): Check {
  checkGuard('arrayOf', guard);
  return composite((value) => {
    if (!isArray(value)) return true;
    for (let index = 0, held; ; index++) {
      // Read in place, as in `shape`.
      try {
        if (!(index < value.length)) return false;
        held = value[index];
      } catch {
        return true;
      }
      if (!guard(held)) return [index, guard];
    }
  });
}
