import { checkKeys } from '@exactkit/checks';
import type { IfKnown } from '@exactkit/shared-types';
import { allHold } from './internal/all-hold.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { Having } from './internal/having.js';
import type { KeyFor } from './internal/key-choices.js';
import { isDefined } from './is-defined.js';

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
export function hasDefined<
  Value,
  Keys extends readonly KeyFor<IfKnown<Value, Constraint, Call>>[],
  Constraint = Value,
  Call extends string = 'call',
>(
  object: Value & InferConstraint<Constraint, Call>,
  ...keys: Keys
): object is Having<Value, Keys, {} | null, {} | null, Constraint, Call>;
export function hasDefined(object: unknown, ...keys: PropertyKey[]): boolean {
  return allHold(object, checkKeys({ hasDefined }, keys), isDefined);
}
