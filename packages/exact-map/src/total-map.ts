import type {
  InferredTuple,
  IsGeneric,
  IsUnion,
  NotAny,
  OneWay,
  OnlyIf,
  Without,
  Uninferred,
} from '@exactkit/shared-types';
import type { Column, Covering, EveryOf, Missing } from '@exactkit/types';
import type { Entry, Es } from './entry.js';
import type { OnlyIfOwnEntry, ValueRead, OwnEntryValue, ValueToWrite } from './internal/value-for-key.js';
import type { PerKeyMap } from './internal/map-parameters.js';
import type { EntriesHint, AnyMapKey, OnlyIfNoArray } from './internal/initial-entries.js';
import type { ComparedByMembers, Keys, Table, TypesOf, Values, MutablePair } from './internal/entry-table.js';
import { mapOfEntries } from './internal/map-of-entries.js';
import type { ReadingMembers } from './internal/typed-map.js';

/**
 * A native `Map` that holds every one of its keys. `get` has no `undefined`, nothing can be removed, and
 * `has` takes any value and narrows it.
 *
 * @example
 * ```ts
 * type Stock = TotalMap<Es<['s' | 'm' | 'l', number]>>;
 *
 * const countOf = (stock: Stock, size: string): number => (stock.has(size) ? stock.get(size) : 0);
 * ```
 */
export interface TotalMap<Entries extends Es<Entry>> extends ReadingMembers<TypesOf<Entries>> {
  /** Never set. It guides the comparison of two maps. */
  readonly ' ~compared'?: ComparedByMembers<Entries>;
  /** Never set. It keeps the first comparison short (quirk: measured-variance). */
  readonly ' ~measured'?: [never] extends [Entries] ? 0 : 1;
  /** Never set. It keeps a map from passing for one with more keys, or fewer. */
  readonly ' ~keys'?: (keys: Keys<Entries>) => Keys<Entries>;
  /** Never set. It lets `getOrThrow` and its kin ask for any key, as `has` does. */
  readonly ' ~asked'?: unknown;
  /** Never set. It carries the entries to `getOrThrow` and its kin. */
  readonly ' ~entries': Es<MutablePair<Entries[number]>> | undefined;
  /** The value under a literal key. */
  get<Key extends AnyMapKey, Own extends Es<Entry>>(
    this: PerKeyMap<Own>,
    key: Key,
    ...none: OnlyIfOwnEntry<Own, Key>
  ): OwnEntryValue<Own, Key>;
  /** The value under `key`. */
  get<Key extends Keys<Entries>>(key: Key): ValueRead<Entries, Key>;
  /** Whether a value is a key. It narrows nothing if only some of the maps that this may be have `null` or `undefined`. */
  has<Self extends PerKeyMap<Es<Entry>>>(this: Self, key: unknown, ...none: OnlyIfUnmarkable<Self>): boolean;
  /** Whether any value is one of the keys. If the map may be one of several, a false answer rules out only what all have. */
  has<Self extends PerKeyMap<Es<Entry>>, Key, Call = 'call'>(
    this: Self,
    key: Key | AnyValue<Call>,
  ): key is FoundKey<Self, Key, Call> & AnyValue<Call>;
  /** Whether a value is one of the keys. This is the overload that `filter` uses. */
  has(key: Keys<Entries> | {} | null | undefined): key is Keys<Entries>;
  /** Whether a value is one of the keys. This is the overload that `bind` and a generic `ReadonlyMap` parameter use. */
  has(key: AnyButNoSupertype): key is Extract<Keys<Entries>, AnyButNoSupertype>;
  /** Stores a value, which must suit every key that `key` may be. */
  set<Key extends Keys<Entries>>(key: Key, value: ValueToWrite<Entries, Key>): this;
  /** Calls `callback` for each entry. Use `for…of` to have each key tied to its value. */
  forEach(callback: (value: Values<Entries>, key: Keys<Entries>, map: this) => void, thisArg?: unknown): void;
}

/** `unknown` at a call. Written as such, it would swallow the `Key` beside it. */
type AnyValue<Call> = Call extends unknown ? unknown : never;

/** Any value but `null` and `undefined`. With its optional phantom it is no supertype of the keys, so inference keeps those. */
type AnyButNoSupertype = { toString: unknown; readonly ' ~any'?: never };

/** The keys of any of the maps that `Self` may be. */
type KeysOfAny<Self extends PerKeyMap<Es<Entry>>> = Keys<NonNullable<Self[' ~entries']>>;

/** The keys of every one of them. */
type KeysOfAll<Self extends PerKeyMap<Es<Entry>>> = EveryOf<Self extends unknown ? [KeysOfAny<Self>] : never>;

/** `null` and `undefined` cannot be marked, so no predicate keeps them in both branches. */
type OnlyIfUnmarkable<Self extends PerKeyMap<Es<Entry>>> = OnlyIf<
  [Exclude<Extract<null | undefined, KeysOfAny<Self>>, KeysOfAll<Self>>] extends [never] ? 'false' : 'true'
>;

/** The keys of a map. Of a union of maps, those that only some have are marked, and so stay in the false branch. */
type FoundKey<Self extends PerKeyMap<Es<Entry>>, Key, Call> =
  IsGeneric<Self, Call> extends true
    ? KeysOfAny<Self>
    : true extends IsUnion<Self>
      ? MarkedUnless<Key, KeysOfAny<Self>, KeysOfAll<Self>>
      : KeysOfAny<Self>;

/** `Key` as one of `Possible`, of which only `Certain` leave the false branch. */
type MarkedUnless<Key, Possible, Certain> =
  Certain | OneWay<Exclude<Possible, Certain>, Without<NotAny<Key>, Certain>>;

/**
 * Makes a lookup table from a list of pairs: a `Map` whose `get` never gives `undefined`. Each key has its own type of
 * value.
 *
 * The keys keep their literal types. A value such as `1` becomes a `number`, unless the list is `as const`.
 *
 * @param entries - A literal list of `[key, value]` pairs.
 * @returns A new `Map`, whose `get` gives no `undefined`.
 *
 * @example
 * ```ts
 * const codes = totalMap([[200, 'ok'], [404, 'missing']]);
 * codes.get(200).toUpperCase(); // => 'OK'
 * ```
 */
export function totalMap<Entries extends EntriesHint | InferredTuple<never>>(
  entries: Covering<
    Entries,
    Missing<Keys<Entries>, Column<Entries, 0>>,
    Table<Es<MutablePair<Entries[number]>>>['catchAll'][0]
  >,
): TotalMap<Uninferred<Entries>>;
/**
 * Copies a total map, with the same type. Values are not copied.
 *
 * @param map - The total map to copy.
 * @returns A new native `Map` with the same entries.
 *
 * @example
 * ```ts
 * const seats = totalMap([['front', 1], ['back', 2]]);
 * const next = totalMap(seats).set('front', 0);
 *
 * [seats.get('front'), next.get('front')]; // => [1, 0]
 * ```
 */
export function totalMap<Entries extends Es<Entry>, Source>(
  map: Source & TotalMap<Entries>,
  ...none: OnlyIfNoArray<Source>
): TotalMap<Entries>;
export function totalMap(entries: unknown): unknown {
  return mapOfEntries({ totalMap }, entries as Iterable<unknown>);
}
