import { checkKeys } from '@exactkit/checks';
import { allHold } from './internal/all-hold.js';
import type { Having } from './internal/holding.js';
import type { KeyFor, Subject } from './internal/key-choices.js';

/**
 * Checks that nullable properties of an object are neither `null` nor `undefined`. If it is true, TypeScript knows
 * that of the object itself, so you can pass it to a function that requires them.
 *
 * Getters count as properties.
 *
 * @param object - The object to check.
 * @param keys - The names of its properties.
 * @returns Whether every one of them holds a value.
 *
 * @example
 * ```ts
 * const endOf = (booking: { end: Date | null }) => (hasPresent(booking, 'end') ? booking.end.getTime() : 0);
 * endOf({ end: null }); // => 0
 * ```
 */
export function hasPresent<Value, Keys extends readonly KeyFor<Value>[]>(
  object: Subject<Value>,
  ...keys: Keys
): object is Having<Value, Keys, {}>;
export function hasPresent(object: unknown, ...keys: PropertyKey[]): boolean {
  return allHold(object, checkKeys({ hasPresent }, keys), null);
}
