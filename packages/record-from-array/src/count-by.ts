import { fold, type Selector } from './internal/fold.js';
import type { RecordOptions } from './internal/options.js';
import type { KeySelector } from './internal/selector.js';
import type { Uniform } from './internal/uniform.js';

/**
 * Counts items by a field or a function. A key that no item has is absent, not zero.
 *
 * @throws TypeError if an item gives no string, number or symbol.
 *
 * @example
 * ```ts
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 * ```
 */
export function countBy<const Items extends Iterable<unknown>, Key extends KeySelector<Items>>(
  items: Items,
  key: Key,
  options?: RecordOptions,
): Uniform<Items, Key, number>;
export function countBy(items: Iterable<unknown>, key: Selector, options?: RecordOptions): unknown {
  return fold('countBy', items, key, options, (record, name) => {
    record[name] = ((record[name] as number | undefined) ?? 0) + 1;
  });
}
