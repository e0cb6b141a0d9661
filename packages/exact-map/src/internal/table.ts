import type { AloneAt, CertainKey, KeyId, Open } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';

/** Every key that a map of these entries may hold. */
export type Keys<Entries extends Es<Entry>> = Entries[number][0];

/** Every value that a map of these entries may hold. */
export type Values<Entries extends Es<Entry>> = Entries[number][1];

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
export type Sorted = { values: unknown; ids: unknown; own: Entry; catchAll: Entry };

/** Whether `Pair` is no union. */
type IsSingle<Pair, Whole = Pair> = Pair extends unknown ? ([Whole] extends [Pair] ? true : false) : never;

/** A fresh pair for each entry, as iteration yields it. */
export type Yielded<Pair extends Entry> = Pair extends unknown ? [Pair[0], Pair[1]] : never;

/**
 * An empty type. As the first member of a map, its `-?` makes the compiler compare two maps by their members
 * and not by their type arguments, so a map of a tuple passes for a map of the same entries as an `Es`.
 */
export type ByMembers<Entries> = { [_ in Extract<keyof Entries, never>]-?: never };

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

/** The types of a map of these entries. */
export type TypesOf<Entries extends Es<Entry>> = {
  key: Keys<Entries>;
  value: Values<Entries>;
  pair: Yielded<Entries[number]>;
};
