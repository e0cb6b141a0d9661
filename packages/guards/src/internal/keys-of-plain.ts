/**
 * The text keys of a plain object from any realm, or `undefined` for any other value. Keys that are not
 * enumerable count, since an index signature speaks for them too.
 */
export function keysOfPlain(value: unknown): string[] | undefined {
  try {
    if (typeof value !== 'object' || !value) return undefined;
    const prototype = Object.getPrototypeOf(value) as object | null;
    // Each realm has its own `Object.prototype`, known by a method that no other prototype owns.
    return !prototype || Object.hasOwn(prototype, 'isPrototypeOf')
      ? Object.getOwnPropertyNames(value)
      : undefined;
  } catch {
    return undefined;
  }
}
