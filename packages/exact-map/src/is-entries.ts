import type { Entry, Es } from './entry.js';
import { isEntry } from './is-entry.js';

/**
 * Checks that a value is a list of `[key, value]` pairs. An empty array passes.
 *
 * @param value - Any value.
 * @returns Whether it is a list of `[key, value]` pairs.
 *
 * @example
 * ```ts
 * isEntries([['port', 80]]); // => true
 * isEntries(['port', 80]); // => false
 * ```
 */
export function isEntries<Value>(value: Value): value is Value & Es<Entry> {
  // `every` would skip holes.
  return Array.isArray(value) && value.findIndex((element) => !isEntry(element)) < 0;
}
