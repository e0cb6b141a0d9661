import { describe } from '@exactkit/checks';
import { explained, fault, faultAt } from './fault.js';
import type { Check } from './read-property.js';

/** Whether each of `keys` reads as neither `undefined` nor `lacking`. An absent key reads as `undefined`. */
export function allHold(object: unknown, keys: readonly PropertyKey[], lacking: null | undefined): boolean {
  if (object == null) return false;
  try {
    for (let index = 0; index < keys.length; index++) {
      const held = (object as Record<PropertyKey, unknown>)[keys[index]];
      if (held === undefined || held === lacking) return false;
    }
    return true;
  } catch {
    return false;
  }
}

/** `allHold` as a guard. `check` is the guard that says the same of one value, and explains a failure. */
export function allHolding(keys: readonly PropertyKey[], lacking: null | undefined, check: Check): Check {
  return explained(
    (object) => allHold(object, keys, lacking),
    (object) => {
      const key = keys.find((each) => !allHold(object, [each], lacking));
      return object == null || key === undefined
        ? fault('an object', describe(object))
        : faultAt(object, key, check);
    },
  );
}
