import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/** Returns `list`, or throws an error that names `caller` where the engine's own would not. */
export function checkIterable<Item>(caller: Caller, list: Iterable<Item>): Iterable<Item> {
  if (typeof (list as Partial<Iterable<Item>> | null | undefined)?.[Symbol.iterator] !== 'function')
    throw wrongKind(caller, 'an iterable', list);
  return list;
}
