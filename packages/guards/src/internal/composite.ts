import type { Check } from './read-property.js';

/** A property that failed, and the guard that it failed. */
export interface FailedProperty {
  key: PropertyKey;
  check: Check;
}

/** Looks for the first failing property. `true` means that the value itself is of the wrong kind. */
export type FindFault = (value: unknown) => FailedProperty | boolean;

/** A guard that can say where a value fails, or what it `expected`. It is asked only after a failure. */
export type Composite = Check & { findFault?: FindFault | undefined; expected?: string | undefined };

/** A guard from its search for a fault, so that the check and its explanation cannot disagree. */
export function composite(findFault: FindFault): Composite {
  return Object.assign((value: unknown) => !findFault(value), { findFault });
}
