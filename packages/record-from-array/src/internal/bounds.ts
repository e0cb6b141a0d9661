import type { Stage } from '@exactkit/shared-types';
import type { RecordFrom } from '../record-from.js';
import type { Selected } from './selector-types.js';

/** What generic code may rely on in a record from `Key` to `Value`. */
export type Bound<Key, Value> = Partial<Record<Key & PropertyKey, Value>> &
  (string extends Key ? Record<string, Value> : unknown);

/** `Bound`, or the record itself if only the items are generic. */
type BoundOfKey<Key, Value> = { known: RecordFrom<[Key, Value]>; generic: Bound<Key, Value> }[Stage<Key>];

/** The same for keys selected from `Item`. A field of a generic item is judged by the item's constraint. */
export type BoundBy<Item, Selector, Value> = [Item, Selected<Item, Selector>] extends [unknown, unknown]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `WhileGeneric`, written out so that known items cost nothing
    any
  : BoundOfKey<Selected<Item, Selector>, Value> &
      ([Selector] extends [PropertyKey] ? ByField<Item, Selector, Value> : unknown);

/** Only a conditional that distributes over `Item` is resolved for its constraint. */
type ByField<Item, Field, Value> = Item extends unknown
  ? RecordFrom<[Item[Field & keyof Item], Value]>
  : never;
