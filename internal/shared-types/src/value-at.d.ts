/** `Index[Key]`, or `never`. It spares the `keyof` of a checked index, which costs time for every key. */
export type ValueAt<Index, Key> = Key extends PropertyKey
  ? Index extends { [_ in Key]: unknown }
    ? Index[Key]
    : never
  : never;
