/** What `read` gives for a property that is not there, or cannot be read. */
export const absent = {};

/** Whether `key` is in `value`, as `in` says, but for any value. */
export function isIn(value: unknown, key: PropertyKey): boolean {
  try {
    return value != null && key in Object(value);
  } catch {
    return false;
  }
}

/** Whether `key` is an own property of `value`, for any value. A reactive store tracks `in`, and may not track `hasOwn`. */
export function isOwn(value: unknown, key: PropertyKey): boolean {
  try {
    isIn(value, key);
    return value != null && Object.hasOwn(value, key);
  } catch {
    return false;
  }
}

/** The property `key` of any value, or `absent`. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    const held = value == null ? undefined : (value as Record<PropertyKey, unknown>)[key];
    return held !== undefined || isIn(value, key) ? held : absent;
  } catch {
    return absent;
  }
}

/** A guard, as the implementations see it. */
export type Check = (value: unknown) => boolean;

/** Whether `key` can be read and passes `check`. What `check` itself throws is the caller's to see. */
export function passesAt(value: unknown, key: PropertyKey, check: Check): boolean {
  const held = read(value, key);
  return held !== absent && check(held);
}
