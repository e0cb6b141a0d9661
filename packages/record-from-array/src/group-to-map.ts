import { checkIterable } from '@exactkit/checks';
import { checkSelector, select, type Selector } from './internal/select.js';
import type { AnySelector, SelectedValue } from './internal/selector-types.js';

/**
 * Groups the items of an array into a `Map` of arrays, by a property or a function. Its keys may be of any type,
 * `undefined` included. Unlike with `Map.groupBy`, each group is known not to be empty.
 *
 * @param items - An array, or any other iterable.
 * @param key - A field of the items, or a function of an item and its index.
 * @returns A new `Map` from each key to its items, in their order.
 *
 * @example
 * ```ts
 * const tasks: { title: string; owner?: string }[] = [{ title: 'Ship' }];
 *
 * groupToMap(tasks, 'owner').get(undefined)?.[0].title; // => 'Ship'
 * ```
 */
export function groupToMap<Item, const Key extends AnySelector<Item, Expected>, Expected = never>(
  items: Iterable<Item>,
  key: Key & {},
): Map<SelectedValue<Item, Key> | Expected, [Item, ...Item[]]>;
export function groupToMap(items: Iterable<unknown>, key: Selector): unknown {
  checkIterable({ groupToMap }, items);
  checkSelector({ groupToMap }, key);
  const groups = new Map<unknown, unknown[]>();
  let index = 0;
  for (const item of items) {
    const selected = select(key, item, index++);
    const group = groups.get(selected);
    if (group) group.push(item);
    else groups.set(selected, [item]);
  }
  return groups;
}
