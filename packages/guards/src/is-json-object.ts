import { describe } from '@exactkit/checks';
import type { JsonObject } from '@exactkit/types';
import { explained, fault } from './internal/fault.js';
import { faultInJson, firstNonJson } from './internal/json.js';
import { isArray } from './is-array.js';
import { isObject } from './is-object.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Checks for a plain object that can be serialized as JSON, at any depth. If it is false, the value keeps its type.
 *
 * @param value - Any value.
 * @returns Whether it is a JSON object.
 *
 * @example
 * ```ts
 * isJsonObject({ name: 'app' }); // => true
 * isJsonObject(['app']); // => false
 * ```
 */
export const isJsonObject = /* @__PURE__ */ explained(
  (value) => isRecord(value) && !firstNonJson(value),
  (value) => (isRecord(value) ? faultInJson(value) : fault('a JSON object', describe(value))),
) as OneWayGuard<JsonObject>;

function isRecord(value: unknown): boolean {
  return isObject(value) && !isArray(value);
}
