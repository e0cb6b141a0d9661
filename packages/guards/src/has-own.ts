import type { GuardOn, TargetOf } from '@exactkit/shared-types';
import { checkProperty } from './internal/check-guard.js';
import type { KeyHint } from './internal/key-choices.js';
import type { PropertyPredicate } from './internal/predicate-types.js';
import type { GuardInput } from './internal/property-types.js';
import { isOwn, passesAt, type Check } from './internal/read-property.js';
import type { AtCall, InferConstraint } from './internal/subject.js';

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
): value is AtCall<Call, PropertyPredicate<Value, Constraint, Key, unknown, never, Call>>;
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
): value is AtCall<
  Call,
  PropertyPredicate<Value, Constraint, Key, TargetOf<Test, GuardInput<Value, Key, Call>>, never, Call>
>;
export function hasOwn(value: unknown, key: PropertyKey, guard?: Check): boolean {
  checkProperty('hasOwn', key, guard);
  return isOwn(value, key) && (!guard || passesAt(value, key, guard));
}
