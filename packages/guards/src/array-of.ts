import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import { composite } from './internal/composite.js';
import type { Built, IsExact, TargetOf } from './internal/guard-types.js';
import { absent, isIn, read, type Check } from './internal/read.js';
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
    const length = isArray(value) && read(value, 'length');
    if (typeof length !== 'number') return true;
    for (let index = 0; index < length; index++) {
      const held = read(value, index);
      if (held === absent ? isIn(value, index) || !guard(undefined) : !guard(held)) return [index, guard];
    }
    return false;
  });
}
