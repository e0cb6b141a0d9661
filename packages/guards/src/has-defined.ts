import { checkKeys } from '@exactkit/checks';
import { allHold } from './internal/all-hold.js';
import type { Having } from './internal/holding.js';
import type { KeyFor, Subject } from './internal/key-choices.js';

/**
 * Checks that optional properties of an object are set, which means not `undefined`. If it is true, TypeScript knows
 * that the object has them, so you can pass it to a function that requires them. `object.key !== undefined` narrows
 * only that one property.
 *
 * Getters count as properties.
 *
 * @param object - The object to check.
 * @param keys - The names of its properties.
 * @returns Whether every one of them is defined.
 *
 * @example
 * ```ts
 * interface Profile { name: string; photo?: string }
 * declare function render(profile: { name: string; photo: string }): void;
 *
 * function show(profile: Profile) {
 *   if (hasDefined(profile, 'photo')) render(profile);
 * }
 * ```
 */
export function hasDefined<Value, Keys extends readonly KeyFor<Value>[]>(
  object: Subject<Value>,
  ...keys: Keys
): object is Having<Value, Keys, {} | null>;
export function hasDefined(object: unknown, ...keys: PropertyKey[]): boolean {
  return allHold(object, checkKeys({ hasDefined }, keys), undefined);
}
