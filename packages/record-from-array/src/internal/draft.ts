import type { RecordOptions } from './options.js';

/** A record while it is filled. */
export type Draft<Value = unknown> = Record<PropertyKey, Value | undefined>;

/** Whether `items` is known to be so short that any setting up costs more than it saves. */
export function isShort(items: Iterable<unknown>): boolean {
  return (items as unknown[]).length < 32;
}

/**
 * An empty record. With no prototype the engine keeps a hash table from the start, which is faster for a long
 * list, although `finish` has to put the prototype back.
 */
export function draftFor<Value>(items: Iterable<unknown>): Draft<Value> {
  return (isShort(items) ? {} : Object.create(null)) as Draft<Value>;
}

/** Stores a value. `__proto__` is a key like any other once there is no prototype to inherit its setter from. */
export function put<Value>(draft: Draft<Value>, key: PropertyKey, value: Value): void {
  if (key === '__proto__') Object.setPrototypeOf(draft, null);
  draft[key] = value;
}

/** The draft, with the prototype that the options ask for. */
export function finish(draft: Draft, options: RecordOptions | undefined): Draft {
  // `instanceof` is inlined, where `getPrototypeOf` costs as much as storing an item.
  const inherits = !options?.nullPrototype;
  return draft instanceof Object === inherits
    ? draft
    : (Object.setPrototypeOf(draft, inherits ? Object.prototype : null) as Draft);
}
