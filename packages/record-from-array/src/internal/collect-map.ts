import { checkIterable } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import { onDuplicateOf, type DuplicateOptions } from './options.js';
import { repeatedKey } from './repeated-key.js';
import { checkSelector, select, type Selector } from './select.js';

/** A map in which each key holds one item, or the value selected from it. */
export function collectMap(
  caller: Caller,
  items: Iterable<unknown>,
  options: DuplicateOptions | undefined,
  keySelector: Selector,
  valueSelector?: Selector,
): Map<unknown, unknown> {
  checkIterable(caller, items);
  checkSelector(caller, keySelector);
  const onDuplicate = onDuplicateOf(caller, options);
  const map = new Map<unknown, unknown>();
  let index = 0;
  for (const item of items) {
    const key = select(keySelector, item, index);
    if (onDuplicate === 'last' || !map.has(key)) {
      map.set(key, valueSelector === undefined ? item : select(valueSelector, item, index));
    } else if (onDuplicate === 'throw') throw repeatedKey(caller, key, index);
    index++;
  }
  return map;
}
