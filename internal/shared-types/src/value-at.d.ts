/**
 * `Index[Key]`, or `never`. It spares the `keyof` of a checked index, which costs time for every key. `Key` is bounded
 * in the parameter list: tested in the condition, it takes the compiler seconds to compare two generic uses.
 */
export type ValueAt<Index, Key extends PropertyKey> = Key extends unknown
  ? Index extends { [_ in Key]: unknown }
    ? Index[Key]
    : never
  : never;
