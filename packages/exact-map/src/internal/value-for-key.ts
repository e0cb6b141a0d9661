import type { OnlyIf, Stage, ValueAt, Uninferred } from '@exactkit/shared-types';
import type { EveryOf, KeyId, Open, Overlapping, Within } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';
import type { AnyTable, Table, Values } from './entry-table.js';

/** What reading `Key` may give. */
// ValueRead<Es<['a', 1] | ['b', 2]>, 'a' | 'b'> is 1 | 2.
export type ValueRead<Entries extends Es<Entry>, Key> = Table<Entries>['hasSeveral'] extends false
  ? Values<Entries>
  : ValueFor<Entries, Key>;

/**
 * The value that a map of these entries holds under `Key`, or `never` if it has no such key. It is what `get` gives,
 * and `set` takes, for a generic key. For an `ExactKeyMap`, use `ValueOfKey`.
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
  Uninferred<ValuesRead<Table<Entries>, Key>, Key>;

/**
 * What may be written under `Key`: it must suit every key that `Key` may be. As on a plain object, a generic key
 * also takes what is read under it.
 */
export type ValueToWrite<Entries extends Es<Entry>, Key> = Table<Entries>['hasSeveral'] extends false
  ? Values<Entries>
  : {
      known: ValueToWriteKnown<Entries, Key>;
      generic: ValueFor<Entries, Key> | IndexedById<Table<Entries>['values'], KeyId<Key>>;
    }[Stage<Key>];

/** `ValueToWrite`, for a key that is no type parameter. */
// ValueToWriteKnown<Es<['a', 1 | 2] | ['b', 2 | 3]>, 'a' | 'b'> is 2.
export type ValueToWriteKnown<Entries extends Es<Entry>, Key> = EveryOf<BoxesToSuit<Table<Entries>, Key>>;

/** `Index[Id]`. It takes a value that suits all of the constraint of `Id` (quirk: indexed-by-constraint). */
type IndexedById<Index extends Record<PropertyKey, unknown>, Id extends PropertyKey> = Index[Id];

// A method whose signature names `Entries` costs the compiler time for every object type among them, at each call.
// So reading a literal key has an overload that infers the entries from `this`, which costs nothing.

/** For that overload: each member of `Key` has an entry of its own. */
export type OnlyIfOwnEntry<Entries extends Es<Entry>, Key> = OnlyIf<
  unknown extends Key ? 'false' : KeyId<Key> extends Table<Entries>['ids'] ? 'true' : 'false'
>;

/** The value of the entry for a literal `Key`. */
export type OwnEntryValue<Entries extends Es<Entry>, Key> = ValueAt<Table<Entries>['values'], KeyId<Key>>;

/**
 * A literal finds its own entry, or else the catch-alls. An open key may find any. A test against `[never]`
 * would not do here: to bound a generic key the compiler takes both of its branches, for every key.
 */
// ValuesRead<Table<Es<['a', 1] | [string, 2]>>, 'b'> is 2.
type ValuesRead<Index extends AnyTable, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? ValueAt<Index['values'], KeyId<Key>>
    : OverlappingEntries<Index['catchAll'] | (Key extends Open<Key> ? Index['own'] : never), Key>[1]
  : never;

/** A box for each entry that a write must suit. */
// BoxesToSuit<Table<Es<['a', 1] | ['b', 2]>>, 'a' | 'b'> is [1] | [2].
type BoxesToSuit<Index extends AnyTable, Key> = Key extends unknown
  ? KeyId<Key> extends Index['ids']
    ? [ValueAt<Index['values'], KeyId<Key>>]
    : | CatchAllBox<Index['catchAll'], Key>
      | (Key extends Open<Key> ? BoxedValues<OverlappingEntries<Index['own'], Key>> : never)
  : never;

/** The entries whose key may be `Key`. */
// OverlappingEntries<['a', 1] | [0, 2], string> is ['a', 1].
type OverlappingEntries<Pair extends Entry, Key> = Pair extends unknown
  ? Key extends Pair[0]
    ? Pair
    : [Overlapping<Pair[0], Key>] extends [never]
      ? never
      : Pair
  : never;

/** Each entry's value, in a box of its own. */
type BoxedValues<Pair extends Entry> = Pair extends unknown ? [Pair[1]] : never;

/** One box for the catch-alls that hold for all of `Key`. Any one of them will do, as reads allow for each. */
// CatchAllBox<[string, 1] | ['a' | 'b', 2], 'a'> is [1 | 2].
type CatchAllBox<Pair extends Entry, Key, Holding extends Entry = CoveringEntries<Pair, Key>> = [
  Holding,
] extends [never]
  ? BoxedValues<OverlappingEntries<Pair, Key>>
  : [Holding[1]];

/** The entries whose key type includes `Key`. */
// CoveringEntries<[string, 1] | ['a', 2], 'b'> is [string, 1].
type CoveringEntries<Pair extends Entry, Key> = Pair extends unknown
  ? Key extends Within<Key, Pair[0]>
    ? Pair
    : never
  : never;
