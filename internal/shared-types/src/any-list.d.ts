/** Any iterable. With the array named too, an error points at the wrong element and does not walk the iterator. */
export type AnyList<Item> = readonly Item[] | Iterable<Item>;
