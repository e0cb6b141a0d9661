import { wrongKind } from '@exactkit/checks';

/**
 * The checked form of `value!`. Where `!` lets a `null` or `undefined` travel on, this throws at the spot. It keeps
 * `0`, `''` and `false`.
 *
 * @param value - Any value.
 * @param label - What the error calls the value.
 * @returns The same value, without `null` and `undefined` in its type.
 * @throws TypeError, such as `orThrow: expected a value, got undefined for the port`, where `the port` is the `label`.
 *
 * @example
 * ```ts
 * const users = [{ id: 1, name: 'Ann' }];
 *
 * orThrow(users.find((user) => user.id === 1), 'user 1').name; // => 'Ann'
 * ```
 */
export function orThrow<Value>(value: Value, label?: string): Value & {} {
  if (value != null) return value;
  throw wrongKind('orThrow', 'a value', value, typeof label === 'string' ? ` for ${label}` : '');
}
