import type { GuardOn, TargetOf } from './internal/guard-types.js';
import type { Having } from './internal/having.js';
import type { GuardInput } from './internal/property.js';
import { isOwn, passesAt, type Check } from './internal/read.js';

/**
 * `hasProp` for own properties only. It narrows the true branch alone, because a type does not say
 * whether a property is own or inherited.
 *
 * @example
 * ```ts
 * hasOwn({}, 'toString'); // => false
 * hasOwn({ id: 7 }, 'id', isNumber); // => true
 * ```
 */
export function hasOwn<Value, Key extends PropertyKey>(
  value: Value,
  key: Key,
): value is Having<Value, Key, unknown, never>;
/** Whether a value has an own property that passes `guard`. */
export function hasOwn<Value, Key extends PropertyKey, Test extends GuardOn<GuardInput<Value, Key>>>(
  value: Value,
  key: Key,
  guard: Test,
): value is Having<Value, Key, TargetOf<Test>, never>;
export function hasOwn(value: unknown, key: PropertyKey, guard?: Check): boolean {
  return isOwn(value, key) && (!guard || passesAt(value, key, guard));
}
