import type { AloneAt, CertainKey, EveryOf, KeyId, Open, Overlapping } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';
import type { Uninferred } from './uninferred.js';

/** Every key that a map of these entries may hold. */
export type Keys<Entries extends Es<Entry>> = Entries[number][0];

/** Every value that a map of these entries may hold. */
export type Values<Entries extends Es<Entry>> = Entries[number][1];

/** What reading `Key` may give. */
export type Read<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : ReadOrNever<Entries, Key>;

/** What reading `Key` may give, which is nothing for a key that the entries lack. Inferring `Key` from an expected result would walk every entry at every call. */
export type ReadOrNever<Entries extends Es<Entry>, Key> = Uninferred<ReadEach<Table<Entries>, Key>, Key>;

/** What may be written under `Key`: it must suit every key that `Key` may be. */
export type Write<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : EveryOf<WriteEach<Table<Entries>, Key>>;

/**
 * The entries, sorted for look-ups. The compiler works out each property once and keeps it, where a
 * `keyof` or a scan at each call would cost time for every entry.
 */
export type Table<Entries extends Es<Entry>> = {
  /** With one entry there is nothing to look up, so generic keys work too. */
  isUniform: IsSingle<Entries[number]>;
  values: { [Each in Owning<Entries[number]> as KeyId<Each[0]>]: Each[1] };
  ids: KeyId<Owning<Entries[number]>[0]>;
  own: Owning<Entries[number]>;
  catchAll: CatchAll<Entries[number]>;
};

/** The shape of any `Table`. */
type Sorted = { values: unknown; ids: unknown; own: Entry; catchAll: Entry };

/** Whether `Pair` is no union. */
type IsSingle<Pair, Whole = Pair> = Pair extends unknown
  ? [Whole] extends [Pair]
    ? [Pair] extends [Whole]
      ? true
      : false
    : false
  : never;

/** The entries for one literal key. */
type Owning<Pair extends Entry> = [CatchAll<Pair>] extends [never] ? Pair : Certain<Pair>;

/** `Owning`, one entry at a time. */
type Certain<Pair extends Entry> = Pair extends unknown
  ? [Uncertain<Pair>] extends [never]
    ? Pair
    : never
  : never;

/** The entries for a union of keys, or an open key. */
type CatchAll<Pair extends Entry> = [Open<Pair[0]>] extends [never] ? Uniting<Pair> : Uncertain<Pair>;

/** The entries for a union of keys. */
type Uniting<Pair extends Entry> = Pair extends unknown
  ? Pair[0] extends AloneAt<Pair, 0>
    ? never
    : Pair
  : never;

/** `CatchAll`, one entry at a time. */
type Uncertain<Pair extends Entry> = Pair extends unknown
  ? [CertainKey<Pair[0]>] extends [never]
    ? Pair
    : never
  : never;

/**
 * A literal finds its own entry, or else the catch-alls. An open key may find any. A test against `[never]`
 * would not do here: to bound a generic key the compiler takes both of its branches, for every key.
 */
type ReadEach<Index extends Sorted, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? OwnValue<Index['values'], KeyId<Key>>
    : Reached<Index['catchAll'] | (Key extends Open<Key> ? Index['own'] : never), Key>[1]
  : never;

/** A box for each entry that a write must suit. */
type WriteEach<Index extends Sorted, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? [OwnValue<Index['values'], KeyId<Key>>]
    : Covering<Index['catchAll'], Key> | (Key extends Open<Key> ? Boxed<Reached<Index['own'], Key>> : never)
  : never;

/** `Index[Id]`, without the `keyof` that a checked index would need. */
type OwnValue<Index, Id> = Id extends PropertyKey
  ? Index extends { [_ in Id]: unknown }
    ? Index[Id]
    : never
  : never;

/** The entries whose key may be `Key`. */
type Reached<Pair extends Entry, Key> = Pair extends unknown
  ? Key extends Pair[0]
    ? Pair
    : [Overlapping<Pair[0], Key>] extends [never]
      ? never
      : Pair
  : never;

/** Each entry's value, in a box of its own. */
type Boxed<Pair extends Entry> = Pair extends unknown ? [Pair[1]] : never;

/** One box for the catch-alls that hold for all of `Key`. Any one of them will do, as reads allow for each. */
type Covering<Pair extends Entry, Key, Holding extends Entry = HoldingFor<Pair, Key>> = [Holding] extends [
  never,
]
  ? Boxed<Reached<Pair, Key>>
  : [Holding[1]];

/** The entries whose key type includes `Key`. */
type HoldingFor<Pair extends Entry, Key> = Pair extends unknown
  ? Key extends Pair[0]
    ? Pair
    : never
  : never;
