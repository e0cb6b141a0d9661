import type { ClassOf, GuardOn, IfKnown, SureOf, TargetOf, Uninferred } from '@exactkit/shared-types';
import { checkProperty } from './internal/check-guard.js';
import { explained } from './internal/composite.js';
import { objectWith } from './internal/expectation.js';
import type { AtCall } from './internal/generic/at-call.js';
import type { GuardInput } from './internal/guard-input.js';
import type { KeyHint } from './internal/key-choices.js';
import { isIn, passesAt, type Check } from './internal/read-property.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * `hasProp` without its first argument, for `filter` and `find`.
 *
 * @param key - The name of the property.
 * @returns A guard for a value that has the property.
 *
 * @example
 * ```ts
 * const rows: unknown[] = [{ id: 'a' }, { id: 7 }, null];
 *
 * rows.filter(withProp('id')).map((row) => row.id); // => ['a', 7]
 * ```
 */
export function withProp<Key extends KeyHint<Item>, Item = unknown, Call = 'call'>(
  key: Key,
): ForItems<PropertyGuard<[Uninferred<Key>], unknown, unknown>, Item, Call>;
/**
 * `hasProp` with a guard, without its first argument, for `filter` and `find`.
 *
 * @param key - The name of the property.
 * @param guard - A type predicate that the property's value must pass.
 * @returns A guard for a value that has the property.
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
  Input,
  Test extends GuardOn<Input>,
  Item = unknown,
  Call = 'call',
>(
  key: Key,
  guard: Test & ((value: Input) => boolean) & FitFor<Item, Key, Call>,
): ForItems<
  PropertyGuard<
    [Uninferred<Key>],
    TargetOf<Test>,
    SureOf<Test>,
    [IsStored<Item, Call> extends true ? Input : unknown],
    ClassOf<Test>
  >,
  Item,
  Call
>;
export function withProp(key: PropertyKey, guard?: Check): Check {
  checkProperty({ withProp }, key, guard);
  return explained(
    (value) => isIn(value, key) && (!guard || passesAt(value, key, guard)),
    () => objectWith([key]),
    (value) => value == null || !guard || { key, check: guard },
  );
}

/** Whether the guard is written where nothing says what `Item` it will be handed. A type parameter does say so. */
type IsStored<Item, Call> = unknown extends IfKnown<Item, never, Call> ? true : false;

/** Where the `Item` is known, a guard that can be handed its property. That puts the error on the guard. */
type FitFor<Item, Key extends PropertyKey, Call> = AtCall<
  Call,
  IsStored<Item, Call> extends true ? unknown : (value: GuardInput<Item, Key, Call>) => boolean,
  unknown
>;
