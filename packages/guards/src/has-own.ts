import { checkProperty } from './internal/check-guard.js';
import type { GuardOn, TargetOf } from './internal/claims.js';
import type { Having } from './internal/holding.js';
import type { KeyHint, Subject } from './internal/key-choices.js';
import type { Held } from './internal/property-types.js';
import { isOwn, passesAt, type Check } from './internal/read-property.js';

/**
 * Checks that an object has an own property, as `Object.hasOwn` and `hasOwnProperty` do, and narrows the object. It is
 * `hasProp` without inherited properties.
 *
 * If it is false, the value keeps its type, because a type does not say whether a property is own or inherited.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns Whether the value has it as an own property, and it passes the guard if there is one.
 *
 * @example
 * ```ts
 * hasOwn({}, 'toString'); // => false
 * ```
 *
 * @example
 * ```ts
 * hasOwn({ id: 7 }, 'id', isNumber); // => true
 * ```
 */
export function hasOwn<Value, Key extends KeyHint<Value>, Test extends [guard?: GuardOn<Held<Value, Key>>]>(
  value: Subject<Value>,
  key: Key,
  ...guard: Test
): value is Having<Value, [Key], TargetOf<Test[0], Held<Value, Key>>, never>;
export function hasOwn(value: unknown, key: PropertyKey, guard?: Check): boolean {
  checkProperty({ hasOwn }, key, guard);
  return isOwn(value, key) && (!guard || passesAt(value, key, guard));
}
