import { checkObject } from '@exactkit/checks';
import type { OwnEntry } from './internal/own-entries.js';

/**
 * `Object.entries`, with each key tied to its own value type. Use it on objects that you made, since any
 * other may have more keys than its type says.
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
