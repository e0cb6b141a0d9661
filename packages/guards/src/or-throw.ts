import { wrongKind } from '@exactkit/checks';
import { labelText } from './internal/label.js';

/**
 * The checked form of `value!`. `!` lets a `null` or `undefined` through, and this throws at once. It keeps `0`, `''`
 * and `false`.
 *
 * @param value - Any value.
 * @param label - What the error calls the value. Or a function that runs only on failure: a string from it is
 * the label, and anything else is thrown as it is, such as an error of your own.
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
export function orThrow<Value>(
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it keeps `void` out of `Value`, as `!` does
  value: Value | void,
  label?: string | (() => unknown),
): Value & {} {
  if (value != null) return value;
  const hasLabel = typeof label === 'string' || typeof label === 'function';
  throw wrongKind({ orThrow }, 'a value', value, hasLabel ? ` for ${labelText(label)}` : '');
}
