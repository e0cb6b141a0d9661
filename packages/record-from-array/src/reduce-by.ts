import { checkFunction } from '@exactkit/checks';
import type { ItemOf } from '@exactkit/types';
import { finish, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import { recordChoices, type RecordOptions } from './internal/options.js';
import type { KeySelector } from './internal/selector-types.js';
import type { UniformRecord } from './internal/uniform-record.js';

/**
 * Groups the items of an array by a key and reduces each group, as for a sum or a total per category. `initial` is
 * called once for each key, so no two groups share an accumulator.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param reducer - Gives a key's next result, from its result so far, an item and the item's index.
 * @param initial - Gives the result that a key starts with.
 * @param options - `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its last result.
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * const files = [{ lang: 'de', size: 3 }, { lang: 'de', size: 4 }];
 *
 * reduceBy(files, 'lang', (sum, file) => sum + file.size, () => 0); // => { de: 7 }
 * ```
 */
export function reduceBy<const Items extends Iterable<unknown>, const Key extends KeySelector<Items>, Result>(
  items: Items,
  key: Key & {},
  reducer: (result: Result, item: ItemOf<Items>, index: number) => Result,
  initial: () => Result,
  options?: RecordOptions,
): UniformRecord<Items, Key, Result, Record<PropertyKey, Result>>;
export function reduceBy(
  items: Iterable<unknown>,
  key: Selector,
  reducer: unknown,
  initial: unknown,
  options?: RecordOptions,
): unknown {
  const caller = { reduceBy };
  const draft = start(caller, items, key, options, recordChoices);
  checkFunction(caller, reducer, 'the reducer');
  checkFunction(caller, initial, 'the initial value');
  let index = 0;
  for (const item of items) {
    const name = selectKey(caller, key, item, index);
    draft[name] = reducer(name in draft ? draft[name] : initial(), item, index++);
  }
  return finish(draft, options);
}
