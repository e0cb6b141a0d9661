import type { Explaining } from '@exactkit/shared-types';
import type { GuardOn, TargetOf } from './internal/claims.js';
import { passOrExplain } from './internal/explain.js';
import type { Refined } from './refined.js';

/**
 * Narrows `value` for the rest of the block, or throws. `ensure` is the same check as an expression. With `shape`,
 * `arrayOf` and `recordOf`, the error gives the path to the first value that fails.
 *
 * @param value - Any value.
 * @param guard - A type predicate: one of this package, or your own.
 * @param label - What the error calls the value, by default `value`. Or a function that runs only on failure: a string from it is
 * the label, and anything else is thrown as it is, such as an error of your own.
 * @returns Nothing. The code after the call sees the narrowed type.
 * @throws TypeError, such as `assertIs: unexpected "2" at order.lines[1].qty, expected a number`, where `order` is the `label`.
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
  label?: string | (() => unknown),
): asserts value is Refined<Value, TargetOf<Test, Value>>;
export function assertIs(value: unknown, guard: Explaining, label: unknown = 'value'): void {
  passOrExplain({ assertIs }, value, guard, label);
}
