import type { GuardOn, SureOf, TargetOf } from '@exactkit/shared-types';
import { checkProperty } from './internal/check-guard.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { GuardInput } from './internal/guard-input.js';
import type { Having } from './internal/having.js';
import type { KeyHint } from './internal/key-choices.js';
import { isIn, passesAt, type Check } from './internal/read-property.js';

/**
 * Whether any value has a property, own or inherited, and optionally whether it passes a guard. It narrows
 * the parent. `in` throws on a primitive, and a check on `value.key` leaves `value` as it was.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @returns Whether the value has the property, and it passes the guard if there is one.
 *
 * @example
 * ```ts
 * const payload: unknown = JSON.parse('{ "id": "p1" }');
 *
 * const id = hasProp(payload, 'id', isString) ? payload.id : 'none';
 * id; // => 'p1'
 * ```
 */
export function hasProp<Value, Key extends KeyHint<Value>, Constraint = Value, Call extends string = 'call'>(
  value: Value & InferConstraint<Constraint, Call>,
  key: Key,
): value is Having<Value, [Key], unknown, unknown, Constraint, Call>;
/**
 * Whether a value has a property, own or inherited, that passes `guard`. It narrows the parent. On a plain object,
 * as opposed to a union, it narrows only the true branch.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns Whether the value has the property, and it passes the guard.
 *
 * @example
 * ```ts
 * hasProp({ id: 7 }, 'id', isString); // => false
 * ```
 */
export function hasProp<
  Value,
  Key extends KeyHint<Value>,
  Test extends GuardOn<GuardInput<Value, Key, Call>>,
  Constraint = Value,
  Call extends string = 'call',
>(
  value: Value & InferConstraint<Constraint, Call>,
  key: Key,
  guard: Test,
): value is Having<
  Value,
  [Key],
  TargetOf<Test, GuardInput<Value, Key, Call>>,
  SureOf<Test>,
  Constraint,
  Call
>;
export function hasProp(value: unknown, key: PropertyKey, guard?: Check): boolean {
  checkProperty({ hasProp }, key, guard);
  return isIn(value, key) && (!guard || passesAt(value, key, guard));
}
