import { explained, faultIn } from './fault.js';
import type { Check } from './read-property.js';

/** `check`, marked so that in a `shape` its key may be absent. It fails for the reasons that `guard` gives. */
export function optionalField(check: Check, guard: Check): Check {
  const field = explained(check, (value) => faultIn(value, guard));
  field.optional = true;
  return field;
}
