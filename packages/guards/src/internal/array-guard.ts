import { isArray } from '../is-array.js';
import { composite } from './composite.js';
import type { Check } from './read-property.js';

/** A guard for an array whose every element passes the guard for its index, and that has `length` if one is given. */
export function arrayGuard(
  expected: () => string,
  guardAt: (index: number) => Check,
  length?: number,
): Check {
  return composite(expected, (value) => {
    if (!isArray(value)) return true;
    for (let index = 0; ; index++) {
      let element: unknown;
      // Only the reads are caught: what a guard itself throws is the caller's to see.
      try {
        if (length !== undefined && value.length !== length) return true;
        if (!(index < value.length)) return false;
        element = value[index];
      } catch {
        return true;
      }
      const check = guardAt(index);
      if (!check(element)) return { key: index, check };
    }
  });
}
