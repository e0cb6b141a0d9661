import type { Stage } from '@exactkit/shared-types';
import type { CertainElements, Column, Ensure, ItemOf, Open, Spellings, WhileGeneric } from '@exactkit/types';
import type { ListItem } from './list-item.js';

// A selector is a field name or a function. A generic function is instantiated only for a parameter that is read as one
// plain signature. So a selector's parameter is `Key & {}`, which is read as the constraint of `Key`, and in that
// constraint the fields are read as `never` until the items are known (quirk: any-branch).

/** A function of an item and its index. */
type Callback<Item, Result> = (item: Item, index: number) => Result;

/** The name of a field that holds a string, a number or a symbol, or a function that returns one. */
export type KeySelector<Items> =
  | Fields<
      ListItem<Items>,
      KeyFields<ListItem<Items>, keyof ListItem<Items>> | KeyFieldsBesideIndex<ListItem<Items>>
    >
  | Callback<ItemOf<Items>, PropertyKey>;

/**
 * The name of a field of `Holder`, or a function of an `Item`. It may return anything: `Expected` only guides its
 * literals.
 */
export type AnySelector<Item, Expected = never, Holder = Item> =
  Fields<Holder, keyof Holder> | Callback<Item, Expected | {} | null | undefined>;

/** The `Known` fields, or any field of an `Item` that is a type parameter. What those hold is checked at run time. */
type Fields<Item, Known> = {
  known: Known;
  generic: (keyof Item | Spellings<keyof Item>) & WhileGeneric<Item, never>;
}[Stage<Item>];

/** Those of `Field` that hold keys. */
// KeyFields<{ id: string; tags: string[] }, 'id' | 'tags'> is 'id'.
type KeyFields<Item, Field extends keyof Item> = Field extends unknown
  ? { known: Item[Field] extends PropertyKey ? Spellings<Field> : never; generic: Spellings<Field> }[Stage<
      Item[Field]
    >]
  : never;

/** In `keyof Item` an index signature swallows the declared fields, and a mapped type still visits them. */
type KeyFieldsBesideIndex<Item> = string extends keyof Item
  ? keyof { [Field in keyof Item as Item[Field] extends PropertyKey ? Field : never]: 0 }
  : never;

/** The key that `Selector` picks from `Item`. A key that is absent is an error at run time. */
export type SelectedKey<Item, Selector> = Selector extends (...args: never) => infer Result
  ? Result
  : Item[Selector & keyof Item];

/** The value that `Selector` picks from `Item`. In generic code a field gives `Item[Field]`, as it does when read by hand. */
// SelectedValue<string[], 1> is string | undefined.
export type SelectedValue<Item, Selector> = Selector extends ((
  ...args: never
) => infer Result extends WhileGeneric<Selector, never>)
  ? Result
  : Item[Selector & keyof Item] | Ensure<UndefinedIfAbsent<Item, Selector>, never>;

/** `undefined` if only an index signature speaks for `Field`, as for a cell of a row that may be short. */
type UndefinedIfAbsent<Item, Field> = Field extends PropertyKey
  ? [Item, Open<Field>] extends [{ readonly [_ in Field]: unknown }, never]
    ? never
    : undefined
  : never;

/** Whether every one of `Selectors` is a function. Functions treat all items alike, so they need not wait for a generic one. */
export type AreFunctions<Items, Selectors> = [Selectors] extends [(...args: never) => unknown]
  ? Items extends readonly []
    ? false
    : true
  : false;

/** A `[key, item]` pair for each kind of item. */
// KeyItemPairs<[{ id: 'a' }, { id: 'b' }], 'id'> is ['a', { id: 'a' }] | ['b', { id: 'b' }].
export type KeyItemPairs<Items, Key> =
  AreFunctions<Items, Key> extends true
    ? [SelectedKey<never, Key>, ItemOf<Items>]
    : KeyItemPair<ItemOf<Items>, Key>;

/** `KeyItemPairs`, one member at a time. */
type KeyItemPair<Item, Key> = Item extends unknown ? [SelectedKey<Item, Key>, Item] : never;

/** The keys that are known to be in the result. A function's type does not say which key each item gets. */
// CertainKeys<[{ id: 'a' }, { id: 'b' | 'c' }], 'id'> is 'a'.
export type CertainKeys<Items, Key> = [Key] extends [PropertyKey]
  ? CertainElements<Column<Items, Key>>
  : never;
