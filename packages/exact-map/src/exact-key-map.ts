import { checkEntry, checkIterable, describe } from '@exactkit/errors';
import type { Entry, Es } from './entry.js';
import type { ExactMap } from './exact-map.js';
import type { Admitted, Consistent } from './internal/initial.js';
import type { Native, NestedEntry, NestedHint, NormalizedEntries } from './internal/nesting.js';
import type { ByMembers } from './internal/per-key-map.js';
import { isEntries } from './is-entries.js';

/** `Map`, typed per key. */
const PerKeyBase = Map as unknown as new <Entries extends Es<Entry>>() => ExactMap<Entries>;

type LooseMap = Map<unknown, unknown>;

/**
 * A subclass of `Map` with `ExactMap`'s typing, which replaces the `exact-key-map` package by a change of
 * import. The constructor turns each value that looks like an entry list into a nested `ExactKeyMap`.
 *
 * That is a guess, and it is wrong for `[]` and for a list of coordinates. It stays for compatibility. In
 * new code use `exactMap`, which stores values as given and returns a native `Map`.
 *
 * @example
 * ```ts
 * type Service = Es<['store', Es<['port', number]>] | ['debug', boolean]>;
 *
 * const service = new ExactKeyMap<Service>([['store', [['port', 6379]]]]);
 * service.get('store')?.get('port'); // => 6379
 * ```
 */
export class ExactKeyMap<Entries extends Es<NestedHint> | [] = Es<Entry>> extends PerKeyBase<
  NormalizedEntries<Entries>
> {
  /** Never set. It guides the comparison of two maps. */
  declare readonly '~compared'?: ByMembers<Entries>;
  /** Never set. It carries the entries to `ExtractExactKeyMapGenerics`. */
  declare readonly '~declared': [Entries] | undefined;

  /**
   * Stores `entries`, nesting at any depth.
   *
   * @throws TypeError if an entry is no pair, or an entry list contains itself.
   */
  constructor(entries?: Consistent<Entries>);
  /** Stores any iterable of entries, whose values may be nested maps already. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- as a union, each inline entry would be read against all
  constructor(entries?: Iterable<NestedEntry<Admitted<Entries>>>);
  constructor(entries?: Iterable<unknown>) {
    super();
    if (entries !== undefined) fill(this, entries);
  }

  /** A fresh native `Map`, in which each nested `ExactKeyMap` is one too. Cycles and shared maps are kept. */
  asMap(): Native<Entries> {
    const copies = new Map<unknown, LooseMap>([[this, new Map()]]);
    // A Map's iterator visits what is added while it runs, so `copies` is the queue as well.
    for (const [source, copy] of copies) {
      for (const [key, value] of source as LooseMap) {
        if (value instanceof ExactKeyMap && !copies.has(value)) copies.set(value, new Map());
        copy.set(key, copies.get(value) ?? value);
      }
    }
    return copies.get(this) as unknown as Native<Entries>;
  }
}

/** Depth first, with an explicit stack, because the call stack ends at about 10,000 levels. */
function fill(root: LooseMap, entries: Iterable<unknown>): void {
  const open = new Set<unknown>([entries]);
  const stack = [
    {
      map: root,
      list: entries,
      rest: [...checkIterable('ExactKeyMap', entries)],
      index: 0,
      key: undefined as unknown,
    },
  ];
  for (let top; (top = stack.at(-1));) {
    if (top.index === top.rest.length) {
      open.delete(top.list);
      stack.pop();
      // Set once it is full, as a subclass that overrides `set` would expect.
      stack.at(-1)?.map.set(top.key, top.map);
      continue;
    }
    const [key, value] = checkEntry('ExactKeyMap', top.rest[top.index], top.index++);
    if (!isEntries(value)) top.map.set(key, value);
    else if (open.has(value)) {
      throw new TypeError(
        `ExactKeyMap: the entry list under ${describe(key)} at index ${top.index - 1} is cyclic: it contains itself`,
      );
    } else {
      open.add(value);
      stack.push({
        map: new ExactKeyMap(),
        list: value,
        rest: value as unknown[],
        index: 0,
        key,
      });
    }
  }
}
