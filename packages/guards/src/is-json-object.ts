import type { JsonObject } from '@exactkit/types';
import { isArray } from './is-array.js';
import { isJsonValue } from './is-json-value.js';
import { isObject } from './is-object.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Whether a value is a plain object that is JSON all the way down. It narrows only the true branch.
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
export const isJsonObject = ((value: unknown): boolean =>
  isObject(value) && !isArray(value) && isJsonValue(value)) as OneWayGuard<JsonObject>;
