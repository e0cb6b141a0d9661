import type { Composite } from './internal/composite.js';
import { passOrExplain } from './internal/explain.js';

/**
 * The checked form of `value as Type`. It takes a guard of this package or your own, so a predicate for a brand makes
 * it that brand's constructor.
 *
 * @param value - Any value.
 * @param guard - A type predicate that the value must pass.
 * @param label - What the error calls the value, by default `value`.
 * @returns The same value, narrowed.
 * @throws TypeError, such as `ensure: unexpected "2" at order.qty`, where `order` is the `label`.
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
  label?: string,
): Target;
export function ensure(value: unknown, guard: Composite, label: unknown = 'value'): unknown {
  return passOrExplain('ensure', value, guard, label);
}
