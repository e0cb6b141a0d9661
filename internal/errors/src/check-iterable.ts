import { wrongKind } from './wrong-kind.js';

/** Returns `list`, or throws an error that names `caller` where the engine's own would not. */
export function checkIterable<Item>(caller: string, list: Iterable<Item>): Iterable<Item> {
  if (!(list as Partial<Iterable<Item>> | null | undefined)?.[Symbol.iterator])
    throw wrongKind(caller, 'an iterable', list);
  return list;
}
