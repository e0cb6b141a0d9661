import type { Caller } from '@exactkit/shared-types';
import { finish, start, type Draft } from './draft.js';
import { singleChoices, type SingleOptions } from './options.js';
import { repeatedKey } from './repeated-key.js';
import { select, selectKey, type Selector } from './select.js';

/**
 * A record in which each key holds one item, or the value selected from it. `isSame` says whether the second value of a
 * key can replace the first with nothing lost.
 */
export function collect(
  caller: Caller,
  items: Iterable<unknown>,
  options: SingleOptions | undefined,
  keySelector: Selector,
  valueSelector?: Selector,
  isSame: (first: never, second: never) => boolean = Object.is,
): Draft {
  const draft = start(caller, items, keySelector, options, singleChoices);
  const onDuplicate = options?.onDuplicate;
  let index = -1;
  for (const item of items) {
    const key = selectKey(caller, keySelector, item, ++index);
    const isRepeat = onDuplicate !== 'last' && key in draft;
    if (isRepeat && onDuplicate === 'first') continue;
    const value = valueSelector === undefined ? item : select(valueSelector, item, index);
    if (isRepeat && (onDuplicate === 'throw' || !isSame(draft[key] as never, value as never)))
      throw repeatedKey(caller, key, index, options);
    draft[key] = value;
  }
  return finish(draft, options);
}
