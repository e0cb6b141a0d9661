import type { AnyList, OnlyIf } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';
import type { Entry, Es } from './entry.js';
import type { ExactMap } from './exact-map.js';
import { fillNested } from './internal/fill-nested.js';
import type { InitialEntry, ConsistentEntries, AnyMapKey } from './internal/initial-entries.js';
import type { ComparedByMembers } from './internal/entry-table.js';
import { toNative } from './internal/to-native.js';

/** `Map`, typed per key. */
const PerKeyBase = Map as unknown as new <Entries extends Es<Entry>>() => ExactMap<Entries>;

/**
 * A replacement for the class of the `exact-key-map` package: a subclass of `Map` with a value type for each key. In
 * new code use `exactMap`, which returns a native `Map` and stores values as they are.
 *
 * The constructor turns each value that looks like a list of entries into a nested `ExactKeyMap`. That is a guess, and
 * it is wrong for a list of coordinates. `[]` may mean either, so it is refused.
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
  declare readonly ' ~compared'?: ComparedByMembers<Entries>;
  /** Never set. It keeps the first comparison short (quirk: measured-variance). */
  declare readonly ' ~measured'?: [never] extends [NormalizedEntries<Entries>] ? 0 : 1;
  /** Never set. It carries the entries to `ExtractExactKeyMapGenerics`. */
  declare readonly ' ~declared': [Entries] | undefined;

  /**
   * Stores `entries`, nesting at any depth. An entry list that stands in several places becomes a map in each.
   *
   * @throws TypeError if an entry is no pair, a value is `[]`, or an entry list contains itself.
   */
  constructor(
    entries?:
      ConsistentEntries<Entries> | (IsDeclaredList<Entries> extends 'true' ? AnyNested<Entries> : never),
  );
  /** Stores any iterable of entries, whose values may be nested maps already. */
  constructor(
    entries?: AnyNested<Entries>,
    ...none: OnlyIf<IsDeclaredList<Entries> extends 'true' ? 'false' : 'true'>
  );
  constructor(entries?: Iterable<unknown>) {
    super();
    if (entries !== undefined) fillNested({ ExactKeyMap }, this, entries, () => new ExactKeyMap());
  }

  /**
   * A fresh native `Map`, in which each nested `ExactKeyMap` is one too. A nested map that overrides `asMap` is
   * converted by its own. Cycles and shared maps are kept.
   */
  asMap(): NativeMap<Entries> {
    return toNative(this, ExactKeyMap) as unknown as NativeMap<Entries>;
  }
}

/** Any iterable of the entries, whose values may be nested maps already. */
type AnyNested<Entries extends Es<Entry>> = AnyList<NestedEntry<InitialEntry<Entries>>>;

/**
 * Whether these are the user's own `Es`. One overload serves them, so that an error is short. An inferred tuple
 * has two, since in a union each of its entries would be read against all.
 */
type IsDeclaredList<Entries extends Es<Entry>> =
  Es<NestedHint> extends Entries ? 'false' : number extends Entries['length'] ? 'true' : 'false';

// The class and the types of its nested maps refer to each other, so they share this file.

/**
 * What the `ExactKeyMap` constructor makes of a value: an entry list becomes an `ExactKeyMap`, at any
 * depth, and any other type is unchanged.
 *
 * @example
 * ```ts
 * const login: NormalizeValue<Es<['user', string]>> = new ExactKeyMap([['user', 'app']]);
 * ```
 */
export type NormalizeValue<Value> = Value extends Es<Entry> ? ExactKeyMap<NormalizedEntries<Value>> : Value;

/** The same entries, with each list of entries in them turned into an `ExactKeyMap`. */
export type NormalizedEntries<Entries extends Es<Entry>> = Ensure<
  { [Position in keyof Entries]: NormalizedEntry<Entries[Position]> },
  Es<Entry>
>;

/** One entry of `NormalizedEntries`. */
type NormalizedEntry<Pair> = Pair extends Entry ? [Pair[0], NormalizeValue<Pair[1]>] : never;

/** An entry for the constructor, whose value may be an entry list or a map made from one already. */
type NestedEntry<Pair> = Pair extends Entry ? readonly [Pair[0], Pair[1] | NormalizeValue<Pair[1]>] : never;

/** An `ExactKeyMap` of these entries as a native map, at any depth. */
type NativeMap<Entries extends Es<Entry>> = ExactMap<Es<NativeEntry<NormalizedEntries<Entries>[number]>>>;

/** One entry of `NativeMap`. */
type NativeEntry<Pair> = Pair extends Entry ? [Pair[0], NativeValue<Pair[1]>] : never;

/** One value of `NativeMap`. */
type NativeValue<Value> = Value extends {
  readonly ' ~declared': [infer Entries extends Es<Entry>] | undefined;
}
  ? NativeMap<Entries>
  : Value;

/** Any entry. An inline list keeps its literal keys at any depth (quirk: literals-kept-by-constraint). */
type NestedHint = readonly [AnyMapKey, {} | null | undefined | readonly NestedHint[]];
