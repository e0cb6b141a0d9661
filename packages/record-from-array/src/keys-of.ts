import { checkObject } from '@exactkit/checks';
import type { OwnKey } from './internal/own-entries.js';

/**
 * Gets the keys of an object as a `keyof` array to loop over: a typed `Object.keys`. As there, numeric keys become
 * strings, and symbols are left out.
 *
 * Use it on objects that you made. Any other object may have more keys than its type says.
 *
 * @param object - Any object.
 * @returns A new array of its own enumerable keys.
 *
 * @example
 * ```ts
 * keysOf({ a: true, 1: false }); // => ['1', 'a']
 * ```
 */
export function keysOf<Source extends object>(object: Source): OwnKey<Source>[];
export function keysOf(object: object): string[] {
  return Object.keys(checkObject({ keysOf }, object));
}
