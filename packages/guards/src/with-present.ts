import { checkKeys } from '@exactkit/errors';
import { allHold } from './internal/all-hold.js';
import type { IsUnchecked, KeysIn } from './internal/spelling.js';
import type { ForItems, WithAll } from './internal/with.js';
import { isPresent } from './is-present.js';

/**
 * `hasPresent` without its first argument, for `filter` and `find`.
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
): ForItems<WithAll<Keys, {}, IsUnchecked<Item, Call>>, Item, Call>;
export function withPresent(...keys: PropertyKey[]): (object: unknown) => boolean {
  checkKeys('withPresent', keys);
  return (object) => allHold(object, keys, isPresent);
}
