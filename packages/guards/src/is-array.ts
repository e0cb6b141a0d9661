import type { PlainWhileGeneric } from '@exactkit/shared-types';
import { expecting } from './internal/fault.js';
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
export const isArray = /* @__PURE__ */ expecting('an array', (value) => {
  try {
    return Array.isArray(value);
  } catch {
    return false; // A revoked proxy.
  }
}) as <Value>(
  value: Subject<Value>,
) => value is PlainWhileGeneric<
  Value,
  readonly unknown[],
  Refined<Value, readonly unknown[], readonly unknown[], readonly unknown[]>
>;
