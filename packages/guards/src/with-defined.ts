import { checkKeys } from '@exactkit/checks';
import { allHolding } from './internal/all-hold.js';
import type { KeyFor } from './internal/key-choices.js';
import { isDefined } from './is-defined.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * Filters an array to the objects whose optional properties are set, and narrows them. It is `hasDefined` without its
 * first argument, to pass to `filter` or `find`.
 *
 * @param keys - The names of the properties.
 * @returns A guard for an object in which they are all defined.
 *
 * @example
 * ```ts
 * const people: { photo?: string }[] = [{ photo: 'a.png' }, {}];
 *
 * people.filter(withDefined('photo')).map((person) => person.photo.length); // => [5]
 * ```
 */
export function withDefined<Keys extends readonly KeyFor<Item>[], Item = unknown>(
  ...keys: Keys
): ForItems<PropertyGuard<Keys, {} | null>, Item, Keys>;
export function withDefined(...keys: PropertyKey[]): unknown {
  checkKeys({ withDefined }, keys);
  return allHolding(keys, undefined, isDefined);
}
