/**
 * Anything that `JSON.parse` can return.
 *
 * @example
 * ```ts
 * const body: JsonValue = { ids: [1, 2], next: null };
 * ```
 */
export type JsonValue = string | number | boolean | null | readonly JsonValue[] | JsonObject;

/**
 * A JSON object: string keys, and JSON all the way down.
 *
 * @example
 * ```ts
 * const manifest: JsonObject = { name: 'app', files: ['dist'] };
 * ```
 */
export type JsonObject = { [key: string]: JsonValue };
