import type { Selected } from './selector.js';

/** What generic code may rely on in a record from `Key` to `Value`. */
export type Bound<Key, Value> = Partial<Record<Key & PropertyKey, Value>> &
  (string extends Key ? Record<string, Value> : unknown);

/** The same for keys selected from `Item`. A field of a generic item is judged by the item's constraint. */
export type BoundBy<Item, Selector, Value> = [Item, Selected<Item, Selector>] extends [unknown, unknown]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `WhileGeneric`, written out so that known items cost nothing
    any
  : Bound<Selected<Item, Selector>, Value> &
      ([Selector] extends [PropertyKey] ? ByField<Item, Selector, Value> : unknown);

/** Only a conditional that distributes over `Item` is resolved for its constraint. */
type ByField<Item, Field, Value> = Item extends unknown ? ByKey<Item[Field & keyof Item], Value> : never;

/** An open key reads as a value, and a literal one may be absent. */
type ByKey<Key, Value> = string extends Key ? Record<string, Value> : { [_ in Key & PropertyKey]?: Value };
