import { checkFunction, checkIterable } from '@exactkit/checks';
import type { NotAny, Without } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';
import type { Always } from './internal/always.js';
import type { SureOf, TargetOf } from './internal/claims.js';
import type { Takes } from './property-guard.js';
import type { Refined } from './refined.js';

/**
 * Splits an array in two: the items that pass a test, and those that fail it. Both keep their order.
 *
 * If the test is a guard, both arrays are narrowed. A guard such as `instanceOf`, whose false answer rules nothing
 * out, narrows only the first.
 *
 * @param items - An array, or any other iterable.
 * @param test - A guard, or any function of an item and its index.
 * @returns `[passing, failing]`.
 *
 * @example
 * ```ts
 * const [names, ids] = partition(['ann', 7, 'bo'], isString);
 *
 * names.map((name) => name.length); // => [3, 2]
 * ids.map((id) => id + 1); // => [8]
 * ```
 */
export function partition<Item, Test extends (item: Item, index: number) => unknown>(
  items: Iterable<Item>,
  test: Test | Takes<Item>,
): Partitioned<Item, Test>;
export function partition(items: Iterable<unknown>, test: unknown): unknown {
  checkIterable({ partition }, items);
  checkFunction({ partition }, test, 'the test');
  const passing: unknown[] = [];
  const failing: unknown[] = [];
  let index = 0;
  for (const item of items) (test(item, index++) ? passing : failing).push(item);
  return [passing, failing];
}

/**
 * The two arrays that `partition` returns. It is exported only so that your declaration files can name it, so let its
 * type arguments be inferred.
 *
 * @example
 * ```ts
 * export const split = <Test extends (size: number) => boolean>(test: Test) => partition([1, 2], test); // A `Partitioned`.
 * ```
 */
export type Partitioned<Item, Test> = Test extends PredicateWithIndex
  ? [
      Refined<Item, TargetOf<Test, Item>>[],
      Ensure<Without<NotAny<Item>, Always<NotAny<Item>, SureOf<Test>>>, Item>[],
    ]
  : [Item[], Item[]];

/** Any type predicate on its first argument. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a predicate's type must fit its parameter
type PredicateWithIndex = (item: any, index: never) => item is any;
