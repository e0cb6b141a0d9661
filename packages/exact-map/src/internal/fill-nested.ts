import { checkEntry, checkIterable, describeKey, failure } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import { isEntries } from '../is-entries.js';
import type { LooseMap } from './check-map.js';

/** A map that is being filled from `list`. */
interface Frame {
  map: LooseMap;
  list: readonly unknown[];
  nextIndex: number;
  keyInParent?: unknown;
}

/** Stores `entries` in `root`, and each entry list among their values in a map from `create`, at any depth. */
export function fillNested(
  caller: Caller,
  root: LooseMap,
  entries: Iterable<unknown>,
  create: () => LooseMap,
): void {
  const ancestors = new Set<unknown>([entries]);
  // An explicit stack, because the call stack ends at about 10,000 levels.
  const stack: Frame[] = [{ map: root, list: [...checkIterable(caller, entries)], nextIndex: 0 }];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { map, list, keyInParent } = frame;
    const index = frame.nextIndex++;
    if (index === list.length) {
      ancestors.delete(list);
      stack.pop();
      // Set once it is full, as a subclass that overrides `set` would expect.
      stack.at(-1)?.map.set(keyInParent, map);
      continue;
    }
    const [key, value] = checkEntry(caller, list[index], index);
    if (!isEntries(value)) map.set(key, value);
    else if (value.length === 0) {
      const ways = 'For a list, call set after the constructor. For a nested map, pass new ExactKeyMap()';
      throw failure(
        TypeError,
        caller,
        `the [] under ${describeKey(key)} at index ${index} may mean a list or a map. ${ways}`,
      );
    } else if (ancestors.has(value)) {
      throw failure(
        TypeError,
        caller,
        `the entry list under ${describeKey(key)} at index ${index} is cyclic: it contains itself`,
      );
    } else {
      ancestors.add(value);
      stack.push({ map: create(), list: value, nextIndex: 0, keyInParent: key });
    }
  }
}
