import type { CertainKey, EveryOf, KeyId, Literals, Overlapping } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';

/** Every key that a map of these entries may hold. */
export type Keys<Entries extends Es<Entry>> = Entries[number][0];

/** Every value that a map of these entries may hold. */
export type Values<Entries extends Es<Entry>> = Entries[number][1];

/** What reading `Key` may give. */
export type Read<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : ReadEach<Table<Entries>, Key>;

/** What reading `Key` may give, which is nothing for a key that the entries lack. */
export type ReadOrNever<Entries extends Es<Entry>, Key> = ReadEach<Table<Entries>, Key>;

/** What may be written under `Key`: it must suit every key that `Key` may be. */
export type Write<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : EveryOf<WriteEach<Table<Entries>, Key>>;

/**
 * The entries, sorted for look-ups. The compiler works out each property once and keeps it, where a
 * `keyof` or a scan at each call would cost time for every entry.
 */
export type Table<Entries extends Es<Entry>, Pair extends Entry = Entries[number]> = {
  /** With one entry there is nothing to look up, so generic keys work too. */
  isUniform: IsSingle<Pair>;
  values: { [Each in Owning<Pair> as KeyId<Each[0]>]: Each[1] };
  ids: KeyId<Owning<Pair>[0]>;
  own: Owning<Pair>;
  catchAll: CatchAll<Pair>;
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
type Owning<Pair extends Entry> = Pair extends unknown
  ? [CertainKey<Pair[0]>] extends [never]
    ? never
    : Pair
  : never;

/** The entries for a union of keys, or an open key. */
type CatchAll<Pair extends Entry> = Pair extends unknown
  ? [CertainKey<Pair[0]>] extends [never]
    ? Pair
    : never
  : never;

/** A literal finds its own entry, or else the catch-alls. An open key may find any. */
type ReadEach<Index extends Sorted, Key> = Key extends unknown
  ? [Literals<Key>] extends [never]
    ? Reached<Index['own'] | Index['catchAll'], Key>[1]
    : KeyId<Key> extends Index['ids']
      ? OwnValue<Index['values'], KeyId<Key>>
      : Reached<Index['catchAll'], Key>[1]
  : never;

/** A box for each entry that a write must suit. */
type WriteEach<Index extends Sorted, Key> = Key extends unknown
  ? [Literals<Key>] extends [never]
    ? Boxed<Reached<Index['own'], Key>> | Covering<Index['catchAll'], Key>
    : KeyId<Key> extends Index['ids']
      ? [OwnValue<Index['values'], KeyId<Key>>]
      : Covering<Index['catchAll'], Key>
  : never;

/** `Index[Id]`, without the `keyof` that a checked index would need. */
type OwnValue<Index, Id> = Index extends { [_ in Id & PropertyKey]: infer Value } ? Value : never;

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
