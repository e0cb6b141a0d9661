import { describe } from '@exactkit/checks';
import { explained, fault, faultAt } from './fault.js';
import type { Check } from './read-property.js';

const NONE = -1;
const WHOLE = -2;

/** One guard for every item of an array, or one for each position of a tuple. */
type Items = Check | readonly Check[];

const guardAt = (items: Items, index: number): Check => (typeof items === 'function' ? items : items[index]);

/** A guard for an array or a tuple. A hole reads as `undefined`. */
export function arrayGuard(items: Items): Check {
  return explained(
    (value) => indexAtFault(value, items) === NONE,
    (value) => {
      const index = indexAtFault(value, items);
      if (index >= 0) return faultAt(value, index, guardAt(items, index));
      return fault(
        typeof items === 'function' ? 'an array' : `an array of length ${items.length}`,
        describe(value),
      );
    },
  );
}

/** The index of the first item that fails, or `NONE`, or `WHOLE` if the value is no such array. */
function indexAtFault(value: unknown, items: Items): number {
  for (let index = 0; ; index++) {
    let item: unknown;
    // Only the reads are caught: what a guard itself throws is the caller's to see.
    try {
      if (!Array.isArray(value) || (typeof items !== 'function' && value.length !== items.length))
        return WHOLE;
      if (!(index < value.length)) return NONE;
      item = value[index];
    } catch {
      return WHOLE;
    }
    if (!guardAt(items, index)(item)) return index;
  }
}
