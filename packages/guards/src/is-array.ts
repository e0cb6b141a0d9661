import type { PlainWhileGeneric } from '@exactkit/shared-types';
import { expecting } from './internal/fault.js';
import type { Subject } from './internal/key-choices.js';
import type { Refined } from './refined.js';

/**
 * Checks that a value is an array, and keeps the type of its items. `Array.isArray` gives `any[]`, and does not narrow
 * a readonly array.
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
