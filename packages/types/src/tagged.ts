/**
 * A `[tag, member]` pair for each tag of a discriminated union. `Key` is the field that holds the tag. A member that
 * allows several tags gives one pair for each.
 *
 * @example
 * ```ts
 * const pair: Tagged<{ side: 'buy' | 'sell' }, 'side'> = ['buy', { side: 'buy' }];
 * ```
 */
export type Tagged<Item, Key extends keyof Item> = Item extends unknown
  ? Key extends unknown
    ? PerTag<Item, Key, Item[Key]>
    : never
  : never;

/** The pairs of one member. `Pick` keeps a `readonly` on the field. */
type PerTag<Item, Key extends keyof Item, Tag> = Tag extends unknown
  ? [Tag, [Item[Key]] extends [Tag] ? Item : Item & { [_ in keyof Pick<Item, Key>]: Tag }]
  : never;
