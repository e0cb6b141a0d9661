import type { GuardOn, SureOf, TargetOf } from './internal/guard-types.js';
import type { Having } from './internal/having.js';
import type { GuardInput } from './internal/property.js';
import { isIn, passesAt, type Check } from './internal/read.js';

/**
 * Whether any value has a property, own or inherited, and optionally whether it passes a guard. It narrows
 * the parent. `in` throws on a primitive, and a check on `value.key` leaves `value` as it was.
 *
 * @example
 * ```ts
 * const payload: unknown = JSON.parse('{ "id": "p1" }');
 *
 * const id = hasProp(payload, 'id', isString) ? payload.id : 'none';
 * id; // => 'p1'
 * ```
 */
export function hasProp<Value, Key extends PropertyKey>(
  value: Value,
  key: Key,
): value is Having<Value, Key, unknown, unknown>;
/** Whether a value has a property, own or inherited, that passes `guard`. */
export function hasProp<Value, Key extends PropertyKey, Test extends GuardOn<GuardInput<Value, Key>>>(
  value: Value,
  key: Key,
  guard: Test,
): value is Having<Value, Key, TargetOf<Test>, SureOf<Test>>;
export function hasProp(value: unknown, key: PropertyKey, guard?: Check): boolean {
  return isIn(value, key) && (!guard || passesAt(value, key, guard));
}
