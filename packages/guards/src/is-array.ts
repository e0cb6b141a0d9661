import type { PlainWhileGeneric } from '@exactkit/shared-types';
import type { Subject } from './internal/key-choices.js';
import type { Refined } from './refined.js';

/**
 * Whether a value is an array, from any realm. It keeps element types and readonly arrays, where
 * `Array.isArray` gives `any[]`.
 *
 * @param value - Any value.
 * @returns Whether it is an array.
 *
 * @example
 * ```ts
 * const toList = (names: string | readonly string[]) => (isArray(names) ? names : [names]);
 * toList('ann'); // => ['ann']
 * ```
 */
export function isArray<Value>(
  value: Subject<Value>,
): value is PlainWhileGeneric<
  Value,
  readonly unknown[],
  Refined<Value, readonly unknown[], readonly unknown[], readonly unknown[]>
>;
export function isArray(value: unknown): boolean {
  try {
    return Array.isArray(value);
  } catch {
    return false; // A revoked proxy.
  }
}
