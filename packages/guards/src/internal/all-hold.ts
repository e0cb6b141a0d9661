import { explained } from './composite.js';
import { objectWith } from './expectation.js';
import type { Check } from './read-property.js';

/** Whether what each of `keys` reads as passes `check`. An absent key reads as `undefined`. */
export function allHold(object: unknown, keys: readonly PropertyKey[], check: Check): boolean {
  try {
    return object != null && keys.every((key) => check((object as Record<PropertyKey, unknown>)[key]));
  } catch {
    return false;
  }
}

/** `allHold` as a guard. */
export function allHolding(keys: readonly PropertyKey[], check: Check): Check {
  return explained(
    (object) => allHold(object, keys, check),
    () => objectWith(keys),
    (object) => {
      const key = keys.find((each) => !allHold(object, [each], check));
      return object == null || key === undefined || { key, check };
    },
  );
}
