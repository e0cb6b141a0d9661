import type { JsonValue } from '@exactkit/types';
import { explained } from './internal/fault.js';
import { faultInJson, firstNonJson } from './internal/json.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Checks that a value can be serialized as JSON without loss. It refuses `NaN`, the infinities, `undefined`, holes,
 * class instances and cycles, at any depth. If it is false, the value keeps its type, since `NaN` is a `number` too.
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
