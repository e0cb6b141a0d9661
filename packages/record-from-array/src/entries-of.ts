import { checkObject } from '@exactkit/checks';
import type { OwnEntry } from './internal/own-entries.js';

/**
 * Gets the `[key, value]` pairs of an object to loop over: a typed `Object.entries`, in which each key has its own
 * type of value.
 *
 * Use it on objects that you made. Any other object may have more keys than its type says.
 *
 * @param object - Any object.
 * @returns A new array with a `[key, value]` pair for each own enumerable key.
 *
 * @example
 * ```ts
 * const lines = entriesOf({ port: 80, host: 'db' }).map(([key, value]) => (key === 'port' ? value + 1 : value));
 * lines; // => [81, 'db']
 * ```
 */
export function entriesOf<Source extends object>(object: Source): OwnEntry<Source>[];
export function entriesOf(object: object): unknown[] {
  return Object.entries(checkObject({ entriesOf }, object));
}
