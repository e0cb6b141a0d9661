import { checkKeys } from '@exactkit/checks';
import { allHold } from './internal/all-hold.js';
import type { Having } from './internal/holding.js';
import type { KeyFor, Subject } from './internal/key-choices.js';

/**
 * Whether none of these properties is `undefined`. Getters count. It narrows the object, which
 * `object.key !== undefined` does not, so the object can then be passed on.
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
