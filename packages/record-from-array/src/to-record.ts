import type { Expecting } from '@exactkit/shared-types';
import type { ItemOf } from '@exactkit/types';
import type { BoundBy } from './internal/bounds.js';
import { collect } from './internal/collect.js';
import type { Filled } from './internal/list.js';
import { checkSelector, type Selector } from './internal/select.js';
import type { SingleOptions } from './internal/options.js';
import type {
  AnySelector,
  AreFunctions,
  CertainKeys,
  KeySelector,
  Selected,
  Selecting,
} from './internal/selector-types.js';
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
  const Key extends KeySelector<Items, Call>,
  const Value extends AnySelector<ItemOf<Items>, Filled<Items>, Expected, Call>,
  Expected = never,
  Call = 'call',
>(
  items: Items,
  key: Selecting<Key, ItemOf<Items>, Call>,
  value: Selecting<Value, ItemOf<Items>, Call>,
  options?: SingleOptions,
): Expecting<
  RecordFrom<
    Pairs<Items, Key, Value>,
    CertainKeys<Items, Key>,
    BoundBy<ItemOf<Items>, Key, Selected<ItemOf<Items>, Value>>
  >,
  Expected,
  Call
>;
export function toRecord(
  items: Iterable<unknown>,
  key: Selector,
  value: Selector,
  options?: SingleOptions,
): unknown {
  checkSelector('toRecord', value);
  return collect('toRecord', items, options, key, value);
}

/** A `[key, value]` pair for each kind of item. */
type Pairs<Items, Key, Value> =
  AreFunctions<Items, Key | Value> extends true
    ? [Selected<never, Key>, Selected<never, Value>]
    : PairOfEach<ItemOf<Items>, Key, Value>;

/** `Pairs`, one member at a time. */
type PairOfEach<Item, Key, Value> = Item extends unknown
  ? [Selected<Item, Key>, Selected<Item, Value>]
  : never;
