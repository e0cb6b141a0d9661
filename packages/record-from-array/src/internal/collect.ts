import { checkIterable, describe } from '@exactkit/errors';
import { draftFor, finish, put, type Draft } from './draft.js';
import type { SingleOptions } from './options.js';
import { select, selectKey, type Selector } from './selecting.js';

/** A record in which each key holds one item, or the value selected from it. */
export function collect(
  caller: string,
  items: Iterable<unknown>,
  options: SingleOptions | undefined,
  keySelector: Selector,
  valueSelector?: Selector,
): Draft {
  const draft = draftFor(checkIterable(caller, items));
  const onDuplicate = options?.onDuplicate ?? 'last';
  let index = 0;
  for (const item of items) {
    const key = selectKey(caller, keySelector, item, index);
    if (onDuplicate === 'last' || !Object.hasOwn(draft, key)) {
      put(draft, key, valueSelector === undefined ? item : select(valueSelector, item, index));
    } else if (onDuplicate !== 'first') {
      throw RangeError(`${caller}: repeated key ${describe(key)} at index ${index}`);
    }
    index++;
  }
  return finish(draft, options);
}
