/**
 * A constraint under which an inline array is inferred as a tuple. The usual `| []` makes the compiler rebuild
 * the union of `Item` for every element.
 */
export type TupleOf<Item> = readonly Item[] & { readonly 0?: Item };
