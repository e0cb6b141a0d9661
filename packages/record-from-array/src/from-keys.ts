import { checkFunction } from '@exactkit/checks';
import type { Expecting } from '@exactkit/shared-types';
import type { CertainElements } from '@exactkit/types';
import type { GenericRecord } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/select.js';
import type { ListItem, ListOf } from './internal/list-item.js';
import type { SingleOptions } from './internal/options.js';
import type { PairForEachKey } from './internal/uniform-record.js';
import type { RecordFrom } from './record-from.js';

/**
 * Gives each of `keys` the value that `valueOf` returns for it.
 *
 * @param keys - The keys, from an array or any other iterable.
 * @param valueOf - Gives the value, from a key and its index.
 * @param options - `onDuplicate` says which item a repeated key keeps, and `nullPrototype` leaves the record
 * without a prototype.
 * @returns A new record from each key to its value.
 * @throws TypeError if a key is no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const origin = fromKeys(['x', 'y'], () => 0);
 * origin; // => { x: 0, y: 0 }
 * ```
 */
export function fromKeys<const Keys extends ListOf<PropertyKey>, Value, Call = 'call'>(
  keys: Keys,
  valueOf: (key: ListItem<Keys>, index: number) => Value,
  options?: SingleOptions,
): Expecting<
  RecordFrom<
    PairForEachKey<ListItem<Keys>, Value>,
    CertainElements<Keys>,
    GenericRecord<ListItem<Keys>, Value>
  >,
  Value,
  Call
>;
export function fromKeys(keys: Iterable<unknown>, valueOf: Selector, options?: SingleOptions): unknown {
  checkFunction({ fromKeys }, valueOf, 'the value');
  return collect({ fromKeys }, keys, options, (key) => key, valueOf);
}
