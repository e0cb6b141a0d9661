import { checkKeys } from '@exactkit/checks';
import { allHolding } from './internal/all-hold.js';
import type { KeyFor } from './internal/key-choices.js';
import { isPresent } from './is-present.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * Filters an array to the objects whose properties are neither `null` nor `undefined`, and narrows them. It is
 * `hasPresent` without its first argument, to pass to `filter` or `find`.
 *
 * @param keys - The names of the properties.
 * @returns A guard for an object in which they all hold a value.
 *
 * @example
 * ```ts
 * const people: { team: string | null }[] = [{ team: null }, { team: 'red' }];
 *
 * people.find(withPresent('team'))?.team.toUpperCase(); // => 'RED'
 * ```
 */
export function withPresent<Keys extends readonly KeyFor<Item>[], Item = unknown>(
  ...keys: Keys
): ForItems<PropertyGuard<Keys, {}>, Item, Keys>;
export function withPresent(...keys: PropertyKey[]): unknown {
  checkKeys({ withPresent }, keys);
  return allHolding(keys, null, isPresent);
}
