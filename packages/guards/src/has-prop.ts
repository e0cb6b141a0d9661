import { checkProperty } from './internal/check-guard.js';
import type { GuardOn, SureOf, TargetOf } from './internal/claims.js';
import type { Having } from './internal/holding.js';
import type { KeyHint, Subject } from './internal/key-choices.js';
import type { Held } from './internal/property-types.js';
import { isIn, passesAt, type Check } from './internal/read-property.js';

/**
 * Checks that a property exists on an unknown value, and if you give a guard, that the property has that type. If it
 * is true, TypeScript knows that the value has the property. It may be own or inherited.
 *
 * Unlike the `in` operator, it takes any value, and does not throw on a primitive.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns Whether the value has the property, and it passes the guard if there is one.
 *
 * @example
 * ```ts
 * const payload: unknown = JSON.parse('{ "id": "p1" }');
 *
 * const id = hasProp(payload, 'id', isString) ? payload.id : 'none';
 * id; // => 'p1'
 * ```
 *
 * @example
 * ```ts
 * hasProp({ id: 7 }, 'id', isString); // => false
 * ```
 */
export function hasProp<Value, Key extends KeyHint<Value>, Test extends [guard?: GuardOn<Held<Value, Key>>]>(
  value: Subject<Value>,
  key: Key,
  ...guard: Test
): value is Having<Value, [Key], TargetOf<Test[0], Held<Value, Key>>, SureOf<Test[0]>>;
export function hasProp(value: unknown, key: PropertyKey, guard?: Check): boolean {
  checkProperty({ hasProp }, key, guard);
  return isIn(value, key) && (!guard || passesAt(value, key, guard));
}
