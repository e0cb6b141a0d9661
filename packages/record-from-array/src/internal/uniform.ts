import type { ItemOf } from '@exactkit/types';
import type { RecordFrom } from '../record-from.js';
import type { BoundBy } from './bounds.js';
import type { CertainKeys, Selected } from './selector-types.js';

/** A `[key, value]` pair for each key. */
export type EachKey<Key, Value> = Key extends unknown ? [Key, Value] : never;

/** A record in which every key selected from `Items` holds the same type of `Value`. */
export type Uniform<Items, Key, Value> = RecordFrom<
  EachKey<Selected<ItemOf<Items>, Key>, Value>,
  CertainKeys<Items, Key>,
  BoundBy<ItemOf<Items>, Key, Value>
>;
