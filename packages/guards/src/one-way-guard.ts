import type { Refined } from './refined.js';

/**
 * A one-way guard: it narrows the true branch to `Type`, and a false answer does not rule `Type` out. For example,
 * `NaN` is a `number` and fails `isJsonValue`. The false branch loses only `Sure`, the values that always pass. It can
 * be used wherever a guard is taken, and passing it to `shape` or `arrayOf` gives another one-way guard.
 *
 * @example
 * ```ts
 * const isDate: OneWayGuard<Date> = instanceOf(Date);
 * ```
 */
export interface OneWayGuard<Type, Sure = never> {
  /** Whether `value` passes. */
  <Value>(value: Value): value is Refined<Value, Type, Sure>;
  /** Never set. It carries the two types to the guards built from this one. */
  readonly ' ~oneWay'?: [Type, Sure];
}
