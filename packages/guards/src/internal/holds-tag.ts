/** Whether the property `key` of `object` is one of `tags`. It reads in place, which is faster than the shared `read`. */
export function holdsTag(object: unknown, key: PropertyKey, tags: readonly unknown[]): boolean {
  if (object == null) return false;
  try {
    const tag = (object as Record<PropertyKey, unknown>)[key];
    if (tag === undefined && !(key in Object(object))) return false;
    for (let index = 0; index < tags.length; index++)
      if (tags[index] === tag || (Number.isNaN(tag) && Number.isNaN(tags[index]))) return true;
    return false;
  } catch {
    return false;
  }
}
