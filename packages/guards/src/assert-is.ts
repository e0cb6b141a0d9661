import { describe, wrongKind } from '@exactkit/errors';
import type { GuardOn, TargetOf } from '@exactkit/shared-types';
import { checkGuard } from './internal/check-guard.js';
import type { Composite } from './internal/composite.js';
import type { MixedMembers } from './internal/mixed-members.js';
import type { PredicateType } from './internal/predicate-types.js';
import { absent, read } from './internal/read-property.js';
import type { InferConstraint } from './internal/subject.js';

/**
 * Narrows `value` for the rest of the block, or throws. The error gives the path to the first failure
 * inside `shape`, `arrayOf` and `recordOf`, which is looked for only once the check has failed.
 *
 * @param value - Any value.
 * @param guard - A type predicate: one of this package, or your own.
 * @param label - What the error calls the value, by default `value`.
 * @returns Nothing. The code after the call sees the narrowed type.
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
export function assertIs<
  Value,
  Test extends GuardOn<Value>,
  Constraint = Value,
  Call extends string = 'call',
>(
  value: Value & InferConstraint<Constraint, Call>,
  guard: Test,
  label?: string,
): asserts value is PredicateType<
  Value,
  [],
  TargetOf<Test, Value>,
  TargetOf<Test, Value>,
  MixedMembers<Value, Constraint, Call>
>;
export function assertIs(value: unknown, guard: Composite, label: unknown = 'value'): void {
  checkGuard('assertIs', guard);
  if (typeof label !== 'string') throw wrongKind('assertIs', 'text', label, ' for the label');
  if (!guard(value)) throw new TypeError(`assertIs: ${explain(value, guard, label)}`);
}

/** What is wrong with a value that failed `guard`, and the path to it. */
function explain(value: unknown, guard: Composite, path: string): string {
  if (value === absent) return `missing value at ${path}`;
  const fault = guard.findFault?.(value);
  if (typeof fault !== 'object') return `unexpected ${describe(value)} at ${path}`;
  const { key, check } = fault;
  const step = typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${describe(key)}]`;
  return explain(read(value, key), check, path + step);
}
