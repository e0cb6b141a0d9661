import { checkIterable, checkOptions } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import { duplicateChoices, type DuplicateOptions } from './options.js';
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
  checkOptions(caller, options, duplicateChoices);
  const onDuplicate = options?.onDuplicate;
  const map = new Map<unknown, unknown>();
  let index = -1;
  for (const item of items) {
    const key = select(keySelector, item, ++index);
    const isRepeat = onDuplicate !== 'last' && map.has(key);
    if (isRepeat && onDuplicate === 'first') continue;
    const value = valueSelector === undefined ? item : select(valueSelector, item, index);
    if (isRepeat && (onDuplicate === 'throw' || !Object.is(map.get(key), value)))
      throw repeatedKey(caller, key, index, options);
    map.set(key, value);
  }
  return map;
}
