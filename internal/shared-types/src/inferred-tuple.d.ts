/**
 * An array of `Item`, which TypeScript infers as a tuple if it is written out. The usual `| []` makes the compiler
 * rebuild the union of `Item` for every element.
 *
 * The compiler falls back on the constraint before it has typed the callbacks in a list, and when an element is wrong.
 * The phantom tells `Covering`, which has nothing to add in either case.
 */
export type InferredTuple<Item> = readonly Item[] & { readonly 0?: Item; readonly ' ~unread'?: never };
