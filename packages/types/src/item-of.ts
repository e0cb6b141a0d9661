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
  : List extends Iterable<infer Item>
    ? Item
    : never;
