import { hasProp } from './has-prop.js';
import type { GuardOn, SureOf, TargetOf } from './internal/guard-types.js';
import type { Having } from './internal/having.js';
import type { GuardInput } from './internal/property.js';
import type { SureUnder } from './internal/with.js';

/**
 * `hasProp` without its first argument, for `filter` and `find`.
 *
 * @example
 * ```ts
 * const rows: unknown[] = [{ id: 'a' }, { id: 7 }, null];
 *
 * rows.filter(withProp('id', isString)).map((row) => row.id); // => ['a']
 * ```
 */
export function withProp<Key extends PropertyKey>(
  key: Key,
): <Value>(value: Value) => value is Having<Value, Key, unknown, unknown>;
/** `hasProp` with a guard, without its first argument. */
export function withProp<Key extends PropertyKey, Input, Test extends GuardOn<Input>>(
  key: Key,
  guard: Test & ((value: Input) => boolean),
): {
  <Value>(
    value: Value & Feeding<Value, Key, Input>,
  ): value is Having<Value, Key, TargetOf<Test>, SureOf<Test>> & Feeding<Value, Key, Input>;
  readonly '~oneWay'?: [Having<unknown, Key, TargetOf<Test>, never>, SureUnder<Key, SureOf<Test>>];
};
export function withProp(key: PropertyKey, guard?: GuardOn<unknown>): (value: unknown) => boolean {
  return (value) => (guard ? hasProp(value, key, guard) : hasProp(value, key));
}

/** Nothing if the guard can be handed what `Key` holds, and otherwise the fault. */
type Feeding<Value, Key extends PropertyKey, Input> = unknown extends Input
  ? unknown
  : [GuardInput<Value, Key>] extends [Input]
    ? unknown
    : { guardTakes: Input };
