import type { CallStage, GuardOn, IsGeneric, StillA, SureOf, TargetOf } from '@exactkit/shared-types';
import { checkProperty } from './internal/check-guard.js';
import type { KeyHint } from './internal/key-choices.js';
import type { PropertyPredicate, WithProperty } from './internal/predicate-types.js';
import type { GuardInput } from './internal/property-types.js';
import { isIn, passesAt, type Check } from './internal/read-property.js';
import type { IsUnchecked } from './internal/spelling-checks.js';
import type { AtCall, InferConstraint } from './internal/subject.js';
import type { ForItems, SureUnder } from './internal/with-guards.js';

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
): ForItems<
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value & InferConstraint<Constraint, Call>,
  ) => value is AtCall<
    Call,
    PropertyPredicate<Value, Constraint, Key, unknown, unknown, Call> & StillA<Value, Call>
  >,
  Item,
  Call
>;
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
): ForItems<WithGuarded<Key, IsUnchecked<Item, Call> extends true ? Input : unknown, Test>, Item, Call>;
export function withProp(key: PropertyKey, guard?: Check): Check {
  checkProperty('withProp', key, guard);
  return (value) => isIn(value, key) && (!guard || passesAt(value, key, guard));
}

/** Where the `Item` is known, a guard that can be handed its property. Otherwise that is checked at each call. */
type FitFor<Item, Key extends PropertyKey, Call> = {
  known: IsUnchecked<Item, Call> extends true ? unknown : (value: GuardInput<Item, Key, Call>) => boolean;
  generic: unknown;
}[CallStage<Call>];

/** A guard for a property that passes `Test`. */
type WithGuarded<Key extends PropertyKey, Input, Test> = {
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value & InferConstraint<Constraint, Call> & CheckedInput<Value, Key, Input, Call>,
  ): value is AtCall<
    Call,
    PropertyPredicate<
      Value,
      Constraint,
      Key,
      TargetOf<Test, GuardInput<Value, Key, Call>>,
      SureOf<Test>,
      Call
    > &
      StillA<Value, Call>
  >;
  readonly ' ~oneWay'?: [WithProperty<unknown, Key, TargetOf<Test>, never>, SureUnder<Key, SureOf<Test>>];
};

/** Nothing if the guard can be handed what `Key` holds, and otherwise the fault. */
type CheckedInput<Value, Key extends PropertyKey, Input, Call> =
  IsUnchecked<Input, Call> extends true
    ? unknown
    : IsGeneric<Input | GuardInput<Value, Key, Call>, Call> extends true
      ? { readonly [_ in Key]: Input }
      : [GuardInput<Value, Key, Call>] extends [Input]
        ? unknown
        : { guardTakes: Input };
