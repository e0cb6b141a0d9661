import type { OneWayGuard } from './one-way-guard.js';

/**
 * A guard that accepts every `Type` and nothing else, so that it narrows both branches. `shape` and `arrayOf` return
 * one if all their parts are such guards.
 *
 * A member of a union that only overlaps `Type` stays in both branches. A plain type predicate would drop it from the
 * true one.
 *
 * @example
 * ```ts
 * const isNumeric: TwoWayGuard<{ value: number }> = shape({ value: isNumber });
 * ```
 */
export interface TwoWayGuard<Type> extends OneWayGuard<Type, Type> {
  /** Never set. It tells the guards built from this one that they may narrow both branches. */
  readonly ' ~exact'?: true;
}
