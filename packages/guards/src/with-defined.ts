import { allHold } from './internal/all-hold.js';
import type { Declaring } from './internal/fits.js';
import type { Defined, HavingAll } from './internal/having.js';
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
export function withDefined<Keys extends readonly PropertyKey[]>(
  ...keys: Keys
): <Value>(
  object: Value & Declaring<Value, Keys[number]>,
) => object is HavingAll<Value, Keys, Defined> & Declaring<Value, Keys[number]>;
export function withDefined(...keys: PropertyKey[]): (object: unknown) => boolean {
  return (object) => allHold(object, keys, isDefined);
}
