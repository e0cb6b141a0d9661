import type { Caller } from '@exactkit/shared-types';
import { finish, put, start, type Draft } from './draft.js';
import { onDuplicateOf, type SingleOptions } from './options.js';
import { repeatedKey } from './repeated-key.js';
import { select, selectKey, type Selector } from './select.js';

/** A record in which each key holds one item, or the value selected from it. */
export function collect(
  caller: Caller,
  items: Iterable<unknown>,
  options: SingleOptions | undefined,
  keySelector: Selector,
  valueSelector?: Selector,
): Draft {
  const draft = start(caller, items, keySelector, options);
  const onDuplicate = onDuplicateOf(caller, options);
  let index = 0;
  for (const item of items) {
    const key = selectKey(caller, keySelector, item, index);
    if (onDuplicate === 'last' || !Object.hasOwn(draft, key)) {
      put(draft, key, valueSelector === undefined ? item : select(valueSelector, item, index));
    } else if (onDuplicate === 'throw') throw repeatedKey(caller, key, index);
    index++;
  }
  return finish(draft, options);
}
