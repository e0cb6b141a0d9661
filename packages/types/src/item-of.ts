/**
 * What an array, a set, a map or any other iterable yields.
 *
 * @example
 * ```ts
 * const entry: ItemOf<Map<string, number>> = ['ann', 30];
 * ```
 */
export type ItemOf<List> = List extends readonly unknown[]
  ? List[number]
  : // The iterator of a map with a type for each key offers inference a widened pair too, and its `entries` does not.
    List extends { readonly ' ~entries': unknown; entries(): Iterable<infer Entry> }
    ? Entry
    : List extends Iterable<infer Item>
      ? Item
      : never;
