import type { OnlyIf, Stage, ValueAt } from '@exactkit/shared-types';
import type { EveryOf, KeyId, Open, Overlapping, Uninferred, Within } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';
import type { Sorted, Table, Values } from './table.js';

/** What reading `Key` may give. */
export type Read<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : ValueFor<Entries, Key>;

/**
 * The value that a map of these entries holds under `Key`, or `never` if it has no such key. It is what `get`
 * gives, and `set` takes, for a generic key.
 *
 * @example
 * ```ts
 * type Settings = Es<['host', string] | ['port', number]>;
 *
 * const save = <Key extends 'host' | 'port'>(map: ExactMap<Settings>, key: Key, value: ValueFor<Settings, Key>) =>
 *   map.set(key, value);
 * ```
 */
export type ValueFor<Entries extends Es<Entry>, Key> =
  // Inferring `Key` from an expected result would walk every entry at every call.
  Uninferred<ReadEach<Table<Entries>, Key>, Key>;

/**
 * What may be written under `Key`: it must suit every key that `Key` may be. As on a plain object, a generic key
 * also takes what is read under it.
 */
export type Write<Entries extends Es<Entry>, Key> = Table<Entries>['isUniform'] extends true
  ? Values<Entries>
  : {
      known: WriteKnown<Entries, Key>;
      generic: ValueFor<Entries, Key> | IndexedById<Table<Entries>['values'], KeyId<Key>>;
    }[Stage<Key>];

/** `Write`, for a key that is no type parameter. */
export type WriteKnown<Entries extends Es<Entry>, Key> = EveryOf<WriteEach<Table<Entries>, Key>>;

/** `Index[Id]`. The compiler lets a value be written to it that suits all of the constraint of `Id`. */
type IndexedById<Index extends Record<PropertyKey, unknown>, Id extends PropertyKey> = Index[Id];

// A method whose signature names `Entries` costs the compiler time for every object type among them, at each call.
// So reading a literal key has an overload that infers the entries from `this`, which costs nothing.

/** For that overload: each member of `Key` has an entry of its own. */
export type OnlyIfOwn<Entries extends Es<Entry>, Key> = OnlyIf<
  unknown extends Key ? 'false' : KeyId<Key> extends Table<Entries>['ids'] ? 'true' : 'false'
>;

/** The value of the entry for a literal `Key`. */
export type ReadOwn<Entries extends Es<Entry>, Key> = ValueAt<Table<Entries>['values'], KeyId<Key>>;

/**
 * A literal finds its own entry, or else the catch-alls. An open key may find any. A test against `[never]`
 * would not do here: to bound a generic key the compiler takes both of its branches, for every key.
 */
type ReadEach<Index extends Sorted, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? ValueAt<Index['values'], KeyId<Key>>
    : Reached<Index['catchAll'] | (Key extends Open<Key> ? Index['own'] : never), Key>[1]
  : never;

/** A box for each entry that a write must suit. */
type WriteEach<Index extends Sorted, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? [ValueAt<Index['values'], KeyId<Key>>]
    : | AnyCatchAll<Index['catchAll'], Key>
      | (Key extends Open<Key> ? Boxed<Reached<Index['own'], Key>> : never)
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
