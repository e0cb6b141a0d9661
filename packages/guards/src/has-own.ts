import type { GuardOn, TargetOf } from '@exactkit/shared-types';
import { checkProperty } from './internal/check-guard.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { GuardInput } from './internal/guard-input.js';
import type { Having } from './internal/having.js';
import type { KeyHint } from './internal/key-choices.js';
import { isOwn, passesAt, type Check } from './internal/read-property.js';

/**
 * `hasProp` for own properties only. It narrows the true branch alone, because a type does not say
 * whether a property is own or inherited.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @returns Whether the value has it as an own property, and it passes the guard if there is one.
 *
 * @example
 * ```ts
 * hasOwn({}, 'toString'); // => false
 * ```
 */
export function hasOwn<Value, Key extends KeyHint<Value>, Constraint = Value, Call extends string = 'call'>(
  value: Value & InferConstraint<Constraint, Call>,
  key: Key,
): value is Having<Value, [Key], unknown, never, Constraint, Call>;
/**
 * Whether a value has an own property that passes `guard`. It narrows the true branch alone.
 *
 * @param value - Any value.
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns Whether the value has it as an own property, and it passes the guard.
 *
 * @example
 * ```ts
 * hasOwn({ id: 7 }, 'id', isNumber); // => true
 * ```
 */
export function hasOwn<
  Value,
  Key extends KeyHint<Value>,
  Test extends GuardOn<GuardInput<Value, Key, Call>>,
  Constraint = Value,
  Call extends string = 'call',
>(
  value: Value & InferConstraint<Constraint, Call>,
  key: Key,
  guard: Test,
): value is Having<Value, [Key], TargetOf<Test, GuardInput<Value, Key, Call>>, never, Constraint, Call>;
export function hasOwn(value: unknown, key: PropertyKey, guard?: Check): boolean {
  checkProperty({ hasOwn }, key, guard);
  return isOwn(value, key) && (!guard || passesAt(value, key, guard));
}
