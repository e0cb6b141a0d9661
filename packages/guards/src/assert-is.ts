import type { GuardOn, TargetOf } from './internal/claims.js';
import { passOrExplain } from './internal/explain.js';
import type { Label } from './internal/label.js';
import type { Check } from './internal/read-property.js';
import type { Refined } from './refined.js';

/**
 * Asserts that a value has a type, and throws if it does not. After the call, TypeScript knows that the variable has
 * that type. Use `ensure` if you want the value back.
 *
 * With `shape`, `arrayOf` and `recordOf`, the error gives the path to the first field that fails.
 *
 * @param value - Any value.
 * @param guard - A type predicate: one of this package, or your own.
 * @param label - What the error calls the value, by default `value`. Or a function, which runs only on failure and receives the
 * error. It returns a label, an error of your own to throw, or `undefined` to throw that one.
 * @returns Nothing. The code after the call sees the narrowed type.
 * @throws TypeError, such as `assertIs: order.lines[1].qty is a string, expected a number`, where `order` is the `label`.
 *
 * @example
 * ```ts
 * const order: unknown = JSON.parse('{ "lines": [{ "qty": 2 }] }');
 *
 * assertIs(order, shape({ lines: arrayOf(shape({ qty: isNumber })) }), 'order');
 * order.lines.length; // => 1
 * ```
 */
export function assertIs<Value, Test extends GuardOn<Value>>(
  value: Value,
  guard: Test,
  label?: Label,
): asserts value is Refined<Value, TargetOf<Test, Value>>;
export function assertIs(value: unknown, guard: Check, label?: Label): void {
  passOrExplain({ assertIs }, value, guard, label);
}
