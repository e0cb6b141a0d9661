import type { Entry, Es } from './entry.js';
import type { ExactMap } from './exact-map.js';
import { fillNested, type LooseMap } from './internal/fill-nested.js';
import type { Admitted, Consistent } from './internal/initial.js';
import type { Native, NestedEntry, NestedHint, NormalizedEntries } from './internal/nesting.js';
import type { ByMembers } from './internal/per-key-map.js';

/** `Map`, typed per key. */
const PerKeyBase = Map as unknown as new <Entries extends Es<Entry>>() => ExactMap<Entries>;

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
    if (entries !== undefined) fillNested(this, entries, () => new ExactKeyMap());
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
