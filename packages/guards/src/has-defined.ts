import { allHold } from './internal/all-hold.js';
import type { Defined, HavingAll, KeyFor } from './internal/having.js';
import { isDefined } from './is-defined.js';

/**
 * Whether none of these properties is `undefined`. Getters count. It narrows the object, which
 * `object.key !== undefined` does not, so the object can then be passed on.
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
  object: Value,
  ...keys: Keys
): object is HavingAll<Value, Keys, Defined> {
  return allHold(object, keys, isDefined);
}
