/**
 * A key and its value.
 *
 * @example
 * ```ts
 * const port: Entry<'port', number> = ['port', 5432];
 * ```
 */
export type Entry<Key = unknown, Value = unknown> = readonly [Key, Value];

/**
 * The entries that a map may hold, from a union of `[key, value]` pairs. An entry for one literal key wins over a wider
 * one, such as `[string, string]`. The name is short for "entries".
 *
 * @example
 * ```ts
 * type Settings = Es<['host', string] | ['port', number]>;
 *
 * const defaults: Settings = [['port', 5432]];
 * ```
 */
export type Es<Pair extends Entry> = readonly Pair[];

/**
 * Any key and any value. It is `Entry` under the second name that the `exact-key-map` package has for it.
 *
 * @example
 * ```ts
 * const pair: Tuple = ['port', 5432];
 * ```
 */
export type Tuple = Entry;
