import { checkIterable, checkOption } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import type { RecordOptions } from './options.js';
import { checkSelector } from './select.js';

/** A record while it is filled. */
export type Draft<Value = unknown> = Record<PropertyKey, Value | undefined>;

/**
 * Checks the arguments that every reducer takes, and gives an empty record. With no prototype the engine keeps a
 * hash table from the start, which is faster for a long list, although `finish` has to put the prototype back.
 */
export function start<Value>(
  caller: Caller,
  items: Iterable<unknown>,
  key: unknown,
  options: RecordOptions | undefined,
): Draft<Value> {
  checkIterable(caller, items);
  checkSelector(caller, key);
  checkOption(caller, options, 'nullPrototype', [true, false]);
  // For a short list, any setting up costs more than it saves.
  return ((items as unknown[]).length < 32 ? {} : Object.create(null)) as Draft<Value>;
}

/** Stores a value. Without a prototype, nothing inherited is in the way: the `__proto__` setter, or a frozen method. */
export function put<Value>(draft: Draft<Value>, key: PropertyKey, value: Value): void {
  try {
    if (key === '__proto__') Object.setPrototypeOf(draft, null);
    draft[key] = value;
  } catch {
    Object.setPrototypeOf(draft, null);
    draft[key] = value;
  }
}

/** The draft, with the prototype that the options ask for. */
export function finish(draft: Draft, options: RecordOptions | undefined): Draft {
  // `instanceof` is inlined, where `getPrototypeOf` costs as much as storing an item.
  const inherits = !options?.nullPrototype;
  return draft instanceof Object === inherits
    ? draft
    : (Object.setPrototypeOf(draft, inherits ? Object.prototype : null) as Draft);
}
