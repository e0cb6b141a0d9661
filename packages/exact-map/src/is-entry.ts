import type { Entry } from './entry.js';

/**
 * Checks that a value is a `[key, value]` pair, which is any array of length 2.
 *
 * @param value - Any value.
 * @returns Whether it is a `[key, value]` pair.
 *
 * @example
 * ```ts
 * isEntry(['port', 80]); // => true
 * isEntry('ab'); // => false
 * ```
 */
export function isEntry<Value>(value: Value): value is Value & Entry {
  return Array.isArray(value) && value.length === 2;
}
