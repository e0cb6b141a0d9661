import type { ItemOf } from '@exactkit/types';
import type { RecordFrom } from '../record-from.js';
import type { GenericRecordBy } from './generic-record.js';
import type { CertainKeys, SelectedKey } from './selector-types.js';

/** A `[key, value]` pair for each key. */
export type PairForEachKey<Key, Value> = Key extends unknown ? [Key, Value] : never;

/** A record in which every key selected from `Items` holds the same type of `Value`. */
export type UniformRecord<Items, Key, Value, Hint = never> = RecordFrom<
  PairForEachKey<SelectedKey<ItemOf<Items>, Key>, Value>,
  CertainKeys<Items, Key>,
  GenericRecordBy<ItemOf<Items>, Key, Value>,
  false,
  Hint
>;
