import type { ItemOf } from '@exactkit/types';
import type { BoundBy } from './internal/bounds.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/selecting.js';
import type { SingleOptions } from './internal/options.js';
import type { CertainKeys, KeySelector, Selected, ValueSelector } from './internal/selector.js';
import type { RecordFrom } from './record-from.js';

/**
 * Maps a key of each item to a value of it. Each is a field name or a function. It replaces a `reduce`
 * into `{} as Record<…>`.
 *
 * @throws TypeError if an item gives no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const seats = toRecord([{ name: 'free', seats: 1 }, { name: 'team', seats: 20 }], 'name', 'seats');
 * seats; // => { free: 1, team: 20 }
 * ```
 */
export function toRecord<
  const Items extends Iterable<unknown>,
  Key extends KeySelector<Items>,
  Value extends ValueSelector<Items>,
>(
  items: Items,
  key: Key,
  value: Value,
  options?: SingleOptions,
): RecordFrom<
  Pairs<ItemOf<Items>, Key, Value>,
  CertainKeys<Items, Key>,
  BoundBy<ItemOf<Items>, Key, Selected<ItemOf<Items>, Value>>
>;
export function toRecord(
  items: Iterable<unknown>,
  key: Selector,
  value: Selector,
  options?: SingleOptions,
): unknown {
  return collect('toRecord', items, options, key, value);
}

/** A `[key, value]` pair for each member of `Item`. */
type Pairs<Item, Key, Value> = Item extends unknown ? [Selected<Item, Key>, Selected<Item, Value>] : never;
