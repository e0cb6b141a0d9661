import type { Check } from './read-property.js';

/** Whether what each of `keys` reads as passes `check`. An absent key reads as `undefined`. */
export function allHold(object: unknown, keys: readonly PropertyKey[], check: Check): boolean {
  try {
    return object != null && keys.every((key) => check((object as Record<PropertyKey, unknown>)[key]));
  } catch {
    return false;
  }
}
