import { allHold } from './internal/all-hold.js';
import type { WithAll } from './internal/with.js';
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
export function withPresent<Keys extends readonly PropertyKey[]>(...keys: Keys): WithAll<Keys, {}>;
export function withPresent(...keys: PropertyKey[]): (object: unknown) => boolean {
  return (object) => allHold(object, keys, isPresent);
}
