import type { OneWayGuard } from './one-way-guard.js';

/**
 * A `Guard` that accepts every `Type` and nothing else. Called on a union, it keeps the members that only
 * overlap `Type` in both branches, where a plain predicate drops them from the true one.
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
