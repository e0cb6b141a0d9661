import { checkFunction } from '@exactkit/checks';
import type { Expecting } from '@exactkit/shared-types';
import type { ItemOf } from '@exactkit/types';
import { finish, put, start } from './internal/draft.js';
import { selectKey, type Selector } from './internal/select.js';
import type { RecordOptions } from './internal/options.js';
import type { KeySelector, SelectorParameter } from './internal/selector-types.js';
import type { UniformRecord } from './internal/uniform-record.js';

/**
 * Groups items by a key, and reduces each group as `reduce` does. `initial` is called once for each key, so no two
 * share an accumulator.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @param reducer - Gives a key's next result, from its result so far, an item and the item's index.
 * @param initial - Gives the result that a key starts with.
 * @param options - `nullPrototype` leaves the record without a prototype.
 * @returns A new record from each key to its last result.
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * const files = [{ lang: 'de', size: 3 }, { lang: 'de', size: 4 }];
 *
 * reduceBy(files, 'lang', (sum, file) => sum + file.size, () => 0); // => { de: 7 }
 * ```
 */
export function reduceBy<
  const Items extends Iterable<unknown>,
  const Key extends KeySelector<Items, Call>,
  Result,
  Call = 'call',
>(
  items: Items,
  key: SelectorParameter<Key, ItemOf<Items>, Call>,
  reducer: (result: Result, item: ItemOf<Items>, index: number) => Result,
  initial: () => Result,
  options?: RecordOptions,
): Expecting<UniformRecord<Items, Key, Result>, Result, Call>;
export function reduceBy(
  items: Iterable<unknown>,
  key: Selector,
  reducer: unknown,
  initial: unknown,
  options?: RecordOptions,
): unknown {
  const draft = start({ reduceBy }, items, key, options);
  checkFunction({ reduceBy }, reducer, 'the reducer');
  checkFunction({ reduceBy }, initial, 'the initial value');
  let index = 0;
  for (const item of items) {
    const name = selectKey({ reduceBy }, key, item, index);
    put(draft, name, reducer(Object.hasOwn(draft, name) ? draft[name] : initial(), item, index++));
  }
  return finish(draft, options);
}
