import type { Proved } from './internal/generic/proved.js';

/**
 * A guard whose false answer does not rule `Type` out: `NaN` is a `number` and still no JSON. It narrows
 * the true branch, and takes only `Sure` out of the false one. It can be used wherever a guard is taken,
 * and guards built from it stay one-way.
 *
 * @example
 * ```ts
 * const isDate: OneWayGuard<Date> = instanceOf(Date);
 * ```
 */
export interface OneWayGuard<Type, Sure = never> {
  /** Whether `value` passes. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value,
  ): value is Proved<Value, [], Type, Sure, Call>;
  /** Never set. It carries the two types to the guards built from this one. */
  readonly ' ~oneWay'?: [Type, Sure];
}
