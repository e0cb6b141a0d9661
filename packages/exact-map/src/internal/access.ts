import type { EveryOf, KeyId, Open, Overlapping, Uninferred, Within } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';
import type { Sorted, Table, Values } from './table.js';

/** What reading `Key` may give. */
export type Read<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : ReadOrNever<Entries, Key>;

/**
 * What reading `Key` may give, which is nothing for a key that the entries lack. It is `Uninferred` because
 * inferring `Key` from an expected result would walk every entry at every call.
 */
export type ReadOrNever<Entries extends Es<Entry>, Key> = Uninferred<ReadEach<Table<Entries>, Key>, Key>;

/** What may be written under `Key`: it must suit every key that `Key` may be. */
export type Write<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : EveryOf<WriteEach<Table<Entries>, Key>>;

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
    : | AnyCatchAll<Index['catchAll'], Key>
      | (Key extends Open<Key> ? Boxed<Reached<Index['own'], Key>> : never)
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
type AnyCatchAll<Pair extends Entry, Key, Holding extends Entry = HoldingFor<Pair, Key>> = [Holding] extends [
  never,
]
  ? Boxed<Reached<Pair, Key>>
  : [Holding[1]];

/** The entries whose key type includes `Key`. */
type HoldingFor<Pair extends Entry, Key> = Pair extends unknown
  ? Key extends Within<Key, Pair[0]>
    ? Pair
    : never
  : never;
