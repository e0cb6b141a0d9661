import { checkIterable } from '@exactkit/errors';
import type { ItemOf } from '@exactkit/types';
import { draftFor, finish, put } from './internal/draft.js';
import { selectKey, type Selector } from './internal/selecting.js';
import type { RecordOptions } from './internal/options.js';
import type { KeySelector } from './internal/selector.js';
import type { Uniform } from './internal/uniform.js';

/**
 * Folds the items of each key. `initial` is called once for each key, so no two share an accumulator.
 *
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * const files = [{ lang: 'de', size: 3 }, { lang: 'de', size: 4 }];
 *
 * reduceBy(files, 'lang', (sum, file) => sum + file.size, () => 0); // => { de: 7 }
 * ```
 */
export function reduceBy<const Items extends Iterable<unknown>, Key extends KeySelector<Items>, Result>(
  items: Items,
  key: Key,
  reducer: (result: Result, item: ItemOf<Items>, index: number) => Result,
  initial: () => Result,
  options?: RecordOptions,
): Uniform<Items, Key, Result>;
export function reduceBy(
  items: Iterable<unknown>,
  key: Selector,
  reducer: (result: unknown, item: never, index: number) => unknown,
  initial: () => unknown,
  options?: RecordOptions,
): unknown {
  const draft = draftFor(checkIterable('reduceBy', items));
  let index = 0;
  for (const item of items) {
    const name = selectKey('reduceBy', key, item, index);
    put(draft, name, reducer(Object.hasOwn(draft, name) ? draft[name] : initial(), item as never, index++));
  }
  return finish(draft, options);
}
