import type { Unbranded } from '@exactkit/shared-types';
import { passOrExplain } from './internal/explain.js';
import type { Label } from './internal/label.js';
import type { Check } from './internal/read-property.js';

/**
 * Casts a value to a type safely: it validates the value with a guard, and throws if the check fails. Use it in place
 * of the type assertion `value as Type`, as on parsed JSON or the response of an API.
 *
 * The guard is any function that returns a type predicate, ours or your own. With a predicate such as `text is Slug`,
 * the result has that branded type.
 *
 * @param value - Any value.
 * @param guard - A type predicate that the value must pass.
 * @param label - What the error calls the value, by default `value`. Or a function, which runs only on failure and receives the
 * error. It returns a label, an error of your own to throw, or `undefined` to throw that one.
 * @returns The same value. With your own predicate it has that predicate's type, as after `as`. With a guard made by
 * `shape`, `arrayOf` and the like, it also keeps what was known of it.
 * @throws TypeError, such as `ensure: order.qty is a string, expected a number`, where `order` is the `label`.
 *
 * @example
 * ```ts
 * const port: unknown = JSON.parse('80');
 *
 * ensure(port, isNumber, 'port') + 1; // => 81
 * ```
 */
export function ensure<Value, Target extends Value>(
  value: Value,
  guard: (value: Value) => value is Target,
  label?: Label,
): Unbranded<Target>;
export function ensure(value: unknown, guard: Check, label?: Label): unknown {
  passOrExplain({ ensure }, value, guard, label);
  return value;
}
