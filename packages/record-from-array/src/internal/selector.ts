import type { CertainElements, Column, Ensure, ItemOf, Spellings } from '@exactkit/types';
import type { Filled } from './list.js';

/** A field of the items that always holds a key, or a function that gives one. */
export type KeySelector<Items> =
  | keyof KeyFields<Filled<Items>>
  | GenericField<Filled<Items>>
  | ((item: ItemOf<Items>, index: number) => PropertyKey);

/** Any field of a generic `Item`, and none of a known one. A field that is itself generic can be checked only at run time. */
type GenericField<Item> = keyof Ensure<Item extends unknown ? {} : never, Item>;

/** A field of the items, or a function of one. */
export type ValueSelector<Items> = keyof Filled<Items> | ((item: ItemOf<Items>, index: number) => unknown);

/** The fields that hold keys. Taking `keyof` this, not a conditional, lets a generic `Item` go by its constraint. */
type KeyFields<Item> = Item extends unknown
  ? {
      [
        Field in keyof Item & PropertyKey as Item[Field] extends PropertyKey ? Spellings<Field> : never
      ]: Field;
    }
  : never;

/** What `Selector` picks from `Item`. */
export type Selected<Item, Selector> = Selector extends (...args: never) => infer Result
  ? Result
  : Item[Selector & keyof Item];

/** A `[key, item]` pair for each member of `Item`. */
export type Keyed<Item, Key> = Item extends unknown ? [Selected<Item, Key>, Item] : never;

/** The keys that are sure to be set. A function's type does not say which key each item gets. */
export type CertainKeys<Items, Key> = [Key] extends [PropertyKey]
  ? CertainElements<Column<Items, Key>>
  : never;
