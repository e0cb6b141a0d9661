import type { JsonValue } from '@exactkit/types';
import { explained } from './internal/fault.js';
import { faultInJson, firstNonJson } from './internal/json.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Whether a value is JSON all the way down: no `NaN`, infinity, `undefined`, hole, class instance or cycle. It works at
 * any depth, and visits a shared node once. It narrows only the true branch.
 *
 * @param value - Any value.
 * @returns Whether it is JSON.
 *
 * @example
 * ```ts
 * isJsonValue({ ids: [1, 2], next: null }); // => true
 * isJsonValue({ at: new Date() }); // => false
 * ```
 */
export const isJsonValue = /* @__PURE__ */ explained(
  (value) => !firstNonJson(value),
  faultInJson,
) as OneWayGuard<JsonValue, string | boolean | null>;
