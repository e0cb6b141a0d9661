import { checkFunction } from '@exactkit/checks';
import type { CertainElements } from '@exactkit/types';
import type { GenericRecord } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/select.js';
import type { ListItem, ListOf } from './internal/list-item.js';
import type { SingleOptions } from './internal/options.js';
import type { PairForEachKey } from './internal/uniform-record.js';
import type { RecordFrom } from './record-from.js';

/**
 * Makes an object from a list of keys, and initializes each with what a function returns. A repeated key is no error,
 * since no key is lost. It keeps its last value.
 *
 * @param keys - The keys, from an array or any other iterable.
 * @param valueOf - Gives the value, from a key and its index.
 * @param options - `onDuplicate` says which value a repeated key keeps. `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its value.
 * @throws TypeError if a key is no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const origin = fromKeys(['x', 'y'], () => 0);
 * origin; // => { x: 0, y: 0 }
 * ```
 */
export function fromKeys<const Keys extends ListOf<PropertyKey>, Value>(
  keys: Keys,
  valueOf: (key: ListItem<Keys>, index: number) => Value,
  options?: SingleOptions,
): RecordFrom<
  PairForEachKey<ListItem<Keys>, Value>,
  CertainElements<Keys>,
  GenericRecord<ListItem<Keys>, Value>,
  false,
  Record<PropertyKey, Value>
>;
export function fromKeys(keys: Iterable<unknown>, valueOf: Selector, options?: SingleOptions): unknown {
  checkFunction({ fromKeys }, valueOf, 'the value');
  return collect(
    { fromKeys },
    keys,
    options,
    (key) => key,
    valueOf,
    () => true,
  );
}
