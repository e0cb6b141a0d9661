import type { CallStage, Hinted, IsGeneric, Stage } from '@exactkit/shared-types';
import type { CertainElements, Column, ItemOf, Spellings } from '@exactkit/types';
import type { ListItem } from './list-item.js';

/** A function of an item and its index. */
export type Callback<Item, Result> = (item: Item, index: number) => Result;

// A generic function is instantiated only against a plain signature, not against a union or a type parameter. So
// while the compiler infers, a selector's constraint says nothing, and its parameter is that signature.

/** A field of the items that always holds a key, or a function that gives one. */
export type KeySelector<Items, Call> = {
  known: KeyField<ListItem<Items>> | Callback<ItemOf<Items>, PropertyKey>;
  generic: unknown;
}[CallStage<Call>];

/** A field of `Holder`, or a function of an `Item`. It may return anything: `Expected` only guides its literals. */
export type AnySelector<Item, Holder, Expected, Call> = {
  known: keyof Holder | Callback<Item, Expected | {} | null | undefined>;
  generic: unknown;
}[CallStage<Call>];

/** The parameter for a selector: `Given`, and until that is inferred, a function of an `Item`. */
export type SelectorParameter<Given, Item, Call> = Given &
  { known: unknown; generic: Callback<Item, unknown> }[CallStage<Call>];

/** `SelectorParameter` for a map, from which the `Result` of a function is inferred too. */
export type MapSelector<Given, Item, Result, Call> = SelectorParameter<Given, Item, Call> &
  Hinted<unknown, Callback<Item, Result>, Call>;

/** The fields that hold keys. Those of a generic item can be checked only at run time. */
// KeyField<{ id: string; tags: string[] }> is 'id'.
type KeyField<Item> = {
  known: FieldsHoldingKeys<Item, keyof Item> | FieldsBesideIndex<Item>;
  generic: keyof Item | Spellings<keyof Item>;
}[Stage<Item>];

/** Those of `Field` that hold keys. */
type FieldsHoldingKeys<Item, Field extends keyof Item> = Field extends unknown
  ? { known: Item[Field] extends PropertyKey ? Spellings<Field> : never; generic: Spellings<Field> }[Stage<
      Item[Field]
    >]
  : never;

/** In `keyof Item` an index signature swallows the declared fields, and a mapped type still visits them. */
type FieldsBesideIndex<Item> = string extends keyof Item
  ? keyof { [Field in keyof Item as Item[Field] extends PropertyKey ? Field : never]: 0 }
  : never;

/** What `Selector` picks from `Item`. */
export type SelectedValue<Item, Selector> = Selector extends (...args: never) => infer Result
  ? Result
  : Item[Selector & keyof Item];

/** `SelectedValue`, where a generic field gives `Item[Field]`. */
export type FieldValue<Item, Selector, Call> =
  IsGeneric<Selector, Call> extends true ? Item[Selector & keyof Item] : SelectedValue<Item, Selector>;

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
    ? [SelectedValue<never, Key>, ItemOf<Items>]
    : KeyItemPair<ItemOf<Items>, Key>;

/** `KeyItemPairs`, one member at a time. */
type KeyItemPair<Item, Key> = Item extends unknown ? [SelectedValue<Item, Key>, Item] : never;

/** The keys that are sure to be set. A function's type does not say which key each item gets. */
// CertainKeys<[{ id: 'a' }, { id: 'b' | 'c' }], 'id'> is 'a'.
export type CertainKeys<Items, Key> = [Key] extends [PropertyKey]
  ? CertainElements<Column<Items, Key>>
  : never;
