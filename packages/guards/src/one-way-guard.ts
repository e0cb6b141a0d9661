import type { Refined } from './refined.js';

/**
 * A guard whose false answer does not rule `Type` out. If it is true, the value is a `Type`. If it is false, the value
 * keeps its type. `isJsonValue` is one: `NaN` fails it, and is still a `number`.
 *
 * `Sure` is the type of the values that always pass, and only those are ruled out. You can use it wherever a guard is
 * taken. `shape` and `arrayOf` make another `OneWayGuard` of it.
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
