import { checkEntry, checkIterable, describe } from '@exactkit/errors';
import { isEntries } from '../is-entries.js';

export type LooseMap = Map<unknown, unknown>;

/** A map that is being filled from `list`, and the key that it will have in its parent. */
type Frame = [map: LooseMap, list: readonly unknown[], index: number, key?: unknown];

/** Stores `entries` in `root`, and each entry list among their values in a map from `create`, at any depth. */
export function fillNested(root: LooseMap, entries: Iterable<unknown>, create: () => LooseMap): void {
  const ancestors = new Set<unknown>([entries]);
  // An explicit stack, because the call stack ends at about 10,000 levels.
  const stack: Frame[] = [[root, [...checkIterable('ExactKeyMap', entries)], 0]];
  for (let top; (top = stack.at(-1));) {
    const [map, list, index, keyInParent] = top;
    if (top[2]++ === list.length) {
      ancestors.delete(list);
      stack.pop();
      // Set once it is full, as a subclass that overrides `set` would expect.
      stack.at(-1)?.[0].set(keyInParent, map);
      continue;
    }
    const [key, value] = checkEntry('ExactKeyMap', list[index], index);
    if (!isEntries(value)) map.set(key, value);
    else if (ancestors.has(value)) {
      throw new TypeError(
        `ExactKeyMap: the entry list under ${describe(key)} at index ${index} is cyclic: it contains itself`,
      );
    } else {
      ancestors.add(value);
      stack.push([create(), value, 0, key]);
    }
  }
}
