import { allHold } from './internal/all-hold.js';
import type { Defined } from './internal/having.js';
import type { WithAll } from './internal/with.js';
import { isDefined } from './is-defined.js';

/**
 * `hasDefined` without its first argument, for `filter` and `find`.
 *
 * @example
 * ```ts
 * const people: { photo?: string }[] = [{ photo: 'a.png' }, {}];
 *
 * people.filter(withDefined('photo')).map((person) => person.photo.length); // => [5]
 * ```
 */
export function withDefined<Keys extends readonly PropertyKey[]>(...keys: Keys): WithAll<Keys, Defined>;
export function withDefined(...keys: PropertyKey[]): (object: unknown) => boolean {
  return (object) => allHold(object, keys, isDefined);
}
