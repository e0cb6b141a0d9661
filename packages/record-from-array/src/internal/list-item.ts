import type { AnyList } from '@exactkit/shared-types';
import type { CertainKey, ItemOf } from '@exactkit/types';

/** Any iterable of `Item`, or a tuple of them whose later elements are optional. */
export type ListOf<Item> = AnyList<Item> | (readonly (Item | undefined)[] & { readonly 0: Item });

/** What `List` yields, without the `undefined` that the compiler adds for an optional element. */
// ListItem<['a', 'b'?]> is 'a' | 'b'.
export type ListItem<List> = List extends readonly unknown[] & { readonly 0: unknown }
  ? [CertainKey<List['length']>] extends [never]
    ? Required<List>[number]
    : List[number]
  : ItemOf<List>;
