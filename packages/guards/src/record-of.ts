import { describe } from '@exactkit/checks';
import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { TargetOf } from './internal/claims.js';
import { explained, fault, faultAt, keyStep } from './internal/fault.js';
import { keysOfPlain } from './internal/keys-of-plain.js';
import { passesAt, type Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Makes a guard for a dictionary: a plain object with any keys, whose values all have one type. Arrays and class
 * instances fail, because they inherit values that were not checked. If it is false, the value keeps its type.
 *
 * @param guard - The guard for each value.
 * @returns A guard for the record.
 *
 * @example
 * ```ts
 * const isScores = recordOf(isNumber);
 *
 * isScores({ ann: 1, bo: 2 }); // => true
 * isScores(new Map()); // => false
 * ```
 */
export function recordOf<Test extends Guard<unknown>>(
  guard: Test,
): OneWayGuard<Record<string, TargetOf<Test>>>;
export function recordOf(guard: Check): Check {
  checkGuard({ recordOf }, guard);
  return explained(
    (value) => {
      const keys = keysOfPlain(value);
      if (!keys) return false;
      for (const key of keys) if (!passesAt(value, key, guard)) return false;
      return true;
    },
    (value) => {
      const key = keysOfPlain(value)?.find((each) => !passesAt(value, each, guard));
      return key === undefined
        ? fault('a plain object', describe(value))
        : faultAt(value, key, guard, keyStep(key));
    },
  );
}
