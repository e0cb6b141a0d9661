import { checkKeys } from '@exactkit/errors';
import { allHold } from './internal/all-hold.js';
import type { Defined } from './internal/predicate-types.js';
import type { IsUnchecked, KeysIn } from './internal/spelling-checks.js';
import type { ForItems, PropertiesGuard } from './internal/with-guards.js';
import { isDefined } from './is-defined.js';

/**
 * `hasDefined` without its first argument, for `filter` and `find`.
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
export function withDefined<Keys extends KeysIn<Item, Keys, Call>, Item = unknown, Call = 'call'>(
  ...keys: Keys
): ForItems<PropertiesGuard<Keys, Defined, IsUnchecked<Item, Call>>, Item, Call>;
export function withDefined(...keys: PropertyKey[]): (object: unknown) => boolean {
  checkKeys('withDefined', keys);
  return (object) => allHold(object, keys, isDefined);
}
