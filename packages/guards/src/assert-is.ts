import { describe } from '@exactkit/errors';
import { checkGuard } from './internal/check-guard.js';
import type { Composite } from './internal/composite.js';
import type { GuardOn, TargetOf } from './internal/guard-types.js';
import { absent, read } from './internal/read.js';
import type { Narrowed } from './narrowed.js';

/**
 * Narrows `value` for the rest of the block, or throws. The error gives the path to the first failure
 * inside `shape`, `arrayOf` and `recordOf`, which is looked for only once the check has failed.
 *
 * @throws TypeError, such as `assertIs: unexpected "2" at order.lines[1].qty`, where `order` is the `label`.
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
  label?: string,
): asserts value is Narrowed<Value, [], TargetOf<Test>>;
export function assertIs(value: unknown, guard: Composite, label = 'value'): void {
  if (checkGuard('assertIs', guard)(value)) return;
  for (let fault; value !== absent && typeof (fault = guard.findFault?.(value)) === 'object';) {
    const key = fault[0];
    label += typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${describe(key)}]`;
    value = read(value, key);
    guard = fault[1];
  }
  throw new TypeError(
    `assertIs: ${value === absent ? 'missing value' : `unexpected ${describe(value)}`} at ${label}`,
  );
}
