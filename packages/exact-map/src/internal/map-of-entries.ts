import { checkEntry, checkIterable } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** `new Map(entries)`, with errors that name `caller` and the position. */
export function mapOfEntries(caller: Caller, entries: Iterable<unknown>): Map<unknown, unknown> {
  const map = new Map();
  let index = 0;
  for (const entry of checkIterable(caller, entries)) {
    const [key, value] = checkEntry(caller, entry, index++);
    map.set(key, value);
  }
  return map;
}
