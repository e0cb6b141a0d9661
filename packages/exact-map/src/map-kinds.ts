/**
 * Any map that can be read: a `Map`, a `ReadonlyMap`, a `WeakMap`, or your own object with a `has` and a `get`.
 *
 * @example
 * ```ts
 * const ages: ReadableMap<string, number> = new Map([['ann', 30]]);
 * ```
 */
export interface ReadableMap<Key, Value> {
  /** Whether the key is there. */
  has(key: Key): boolean;
  /** The value under the key. */
  get(key: Key): Value | undefined;
  /** It is not called. From `get` alone, an `undefined` among the values would not be inferred. */
  set?(key: Key, value: Value): unknown;
  /** It is not called. It does the same for a `ReadonlyMap`. */
  values?(): Iterable<Value>;
  /** Never set. Through it, a total map says that it may be asked for any key. */
  readonly ' ~asked'?: Key;
}

/**
 * Any map that can be written: a `Map`, a `WeakMap`, or your own object with a `has`, a `get` and a `set`.
 *
 * @example
 * ```ts
 * const seen: WritableMap<object, number> = new WeakMap();
 * ```
 */
export interface WritableMap<Key, Value> extends ReadableMap<Key, Value> {
  /** Stores a value. */
  set(key: Key, value: Value): unknown;
}
