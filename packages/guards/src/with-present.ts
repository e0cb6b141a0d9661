import { checkKeys } from '@exactkit/errors';
import { allHold } from './internal/all-hold.js';
import type { IsUnchecked, KeysIn } from './internal/spelling-checks.js';
import type { ForItems, PropertiesGuard } from './internal/with-guards.js';
import { isPresent } from './is-present.js';

/**
 * `hasPresent` without its first argument, for `filter` and `find`.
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
export function withPresent<Keys extends KeysIn<Item, Keys, Call>, Item = unknown, Call = 'call'>(
  ...keys: Keys
): ForItems<PropertiesGuard<Keys, {}, IsUnchecked<Item, Call>>, Item, Call>;
export function withPresent(...keys: PropertyKey[]): (object: unknown) => boolean {
  checkKeys('withPresent', keys);
  return (object) => allHold(object, keys, isPresent);
}
