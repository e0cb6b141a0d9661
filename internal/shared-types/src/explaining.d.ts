// What a guard may say of a failure. `getOrThrow` reads this from the guards of any release, so the names never change.

/** A property that failed, and the guard that it failed. */
interface FailedProperty {
  key: PropertyKey;
  check: Explaining;
}

/** A guard that may know more than yes or no. It is asked only after a failure. */
export interface Explaining {
  (value: unknown): boolean;
  /** Looks for the first failing property. `true` means that the value itself is at fault. */
  findFault?: ((value: unknown) => FailedProperty | boolean) | undefined;
  /** What passes, such as `a string`. It is read as a string, and may put off making one until then. */
  expected?: { toString(): string } | undefined;
}
