import type { Stage } from '@exactkit/shared-types';
import type { Lookup } from '../lookup.js';
import type { RecordFrom } from '../record-from.js';
import type { SelectedKey } from './selector-types.js';

/** What generic code may rely on in a record from `Key` to `Value`. */
export type GenericRecord<Key, Value> = Partial<Record<Key & PropertyKey, Value>> &
  (string extends Key ? Lookup<string, Value> : unknown);

/** `GenericRecord`, or the record itself if only the items are generic. */
type GenericRecordOfKey<Key, Value> = {
  known: RecordFrom<[Key, Value]>;
  generic: GenericRecord<Key, Value>;
}[Stage<Key>];

/**
 * What generic code may rely on in a record whose keys are selected from `Item`. A field of a generic item is judged
 * by the item's constraint.
 */
export type GenericRecordBy<Item, Selector, Value> = [Item, SelectedKey<Item, Selector>] extends [
  unknown,
  unknown,
]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `WhileGeneric`, written out so that known items cost nothing
    any
  : GenericRecordOfKey<SelectedKey<Item, Selector>, Value> &
      ([Selector] extends [PropertyKey] ? RecordByField<Item, Selector, Value> : unknown);

/** Only a conditional that distributes over `Item` is resolved for its constraint. */
type RecordByField<Item, Field, Value> = Item extends unknown
  ? RecordFrom<[Item[Field & keyof Item], Value]>
  : never;
