import { describe } from '@exactkit/checks';
import { checkProperty } from './internal/check-guard.js';
import type { GuardOn, SureOf, TargetOf } from './internal/claims.js';
import { expecting, explained, fault, faultAt } from './internal/fault.js';
import type { KeyHint } from './internal/key-choices.js';
import type { Held } from './internal/property-types.js';
import { isIn, passesAt, type Check } from './internal/read-property.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * Filters an array to the values that have a property, and narrows them. It is `hasProp` without its first argument,
 * to pass to `filter` or `find`.
 *
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns A guard for a value that has the property.
 *
 * @example
 * ```ts
 * const rows: unknown[] = [{ id: 'a' }, { id: 7 }, null];
 *
 * rows.filter(withProp('id')).map((row) => row.id); // => ['a', 7]
 * ```
 *
 * @example
 * ```ts
 * const rows: unknown[] = [{ id: 'a' }, { id: 7 }, null];
 *
 * rows.filter(withProp('id', isString)).map((row) => row.id); // => ['a']
 * ```
 */
export function withProp<
  Key extends KeyHint<Item>,
  Test extends [guard?: GuardOn<Held<Item, Key>>],
  Item = unknown,
>(key: Key, ...guard: Test): ForItems<PropertyGuard<[Key], TargetOf<Test[0]>, SureOf<Test[0]>>, Item, Test>;
export function withProp(key: PropertyKey, guard?: Check): Check {
  checkProperty({ withProp }, key, guard);
  return explained(
    (value) => isIn(value, key) && (!guard || passesAt(value, key, guard)),
    (value) =>
      value == null
        ? fault('an object', describe(value))
        : faultAt(value, key, guard ?? expecting('any value', () => true)),
  );
}
