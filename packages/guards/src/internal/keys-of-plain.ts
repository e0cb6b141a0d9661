/**
 * The text keys of a plain object from any realm, or `undefined` for any other value. Keys that are not
 * enumerable count, since an index signature speaks for them too.
 */
export function keysOfPlain(value: unknown): string[] | undefined {
  try {
    return typeof value === 'object' && value && inheritsNothing(value)
      ? Object.getOwnPropertyNames(value)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Whether all that `object` inherits is what every object does. `process.env` and a parsed query have an empty prototype. */
function inheritsNothing(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  // Each realm has its own `Object.prototype`, known by a method that no other prototype owns.
  if (!prototype || Object.hasOwn(prototype, 'isPrototypeOf')) return true;
  return (
    Reflect.ownKeys(prototype).every((key) => key === 'constructor' && isNameless(prototype.constructor)) &&
    inheritsNothing(prototype)
  );
}

/** The prototype of `process.env` has a constructor, which unlike a class has no name. */
function isNameless(type: unknown): boolean {
  return typeof type === 'function' && !type.name;
}
