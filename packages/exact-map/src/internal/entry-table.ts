import type { IsUnion } from '@exactkit/shared-types';
import type { AloneAt, CertainKey, KeyId, Open } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';

/** Every key that a map of these entries may hold. */
export type Keys<Entries extends Es<Entry>> = Entries[number][0];

/** Every value that a map of these entries may hold. */
export type Values<Entries extends Es<Entry>> = Entries[number][1];

/**
 * The entries, arranged so that TypeScript can look a key up quickly. The compiler works out each property once and
 * keeps it, where a `keyof` or a scan at each call would cost time for every entry.
 */
// Table<Es<['a', 1] | [string, 2]>>['own'] is ['a', 1].
export type Table<Entries extends Es<Entry>> = {
  /** With only one entry there is nothing to look up, so generic keys work too. */
  hasSeveral: IsUnion<Entries[number]>;
  values: { [Each in LiteralEntries<Entries[number]> as KeyId<Each[0]>]: Each[1] };
  ids: KeyId<LiteralEntries<Entries[number]>[0]>;
  own: LiteralEntries<Entries[number]>;
  catchAll: CatchAllEntries<Entries[number]>;
};

/** The shape of any `Table`. */
export type AnyTable = { values: unknown; ids: unknown; own: Entry; catchAll: Entry };

/** A fresh pair for each entry, as iteration yields it. */
export type MutablePair<Pair extends Entry> = Pair extends unknown ? [Pair[0], Pair[1]] : never;

/**
 * An empty type. As the first member of a map, it has two maps compared by their members (quirk: measured-variance).
 * So a map of a tuple passes for a map of the same entries as an `Es`.
 */
export type ComparedByMembers<Entries> = { [_ in Extract<keyof Entries, never>]-?: never };

/** The entries for one literal key. */
type LiteralEntries<Pair extends Entry> = [CatchAllEntries<Pair>] extends [never] ? Pair : IfKeyCertain<Pair>;

/** `LiteralEntries`, one entry at a time. */
type IfKeyCertain<Pair extends Entry> = Pair extends unknown
  ? [UnlessKeyCertain<Pair>] extends [never]
    ? Pair
    : never
  : never;

/** The entries for a union of keys, or an open key. */
// CatchAllEntries<['a', 1] | ['b' | 'c', 2]> is ['b' | 'c', 2].
type CatchAllEntries<Pair extends Entry> = [Open<Pair[0]>] extends [never]
  ? UnionKeyedEntries<Pair>
  : UnlessKeyCertain<Pair>;

/** The entries for a union of keys. */
type UnionKeyedEntries<Pair extends Entry> = Pair extends unknown
  ? Pair[0] extends AloneAt<Pair, 0>
    ? never
    : Pair
  : never;

/** `CatchAllEntries`, one entry at a time. */
type UnlessKeyCertain<Pair extends Entry> = Pair extends unknown
  ? [CertainKey<Pair[0]>] extends [never]
    ? Pair
    : never
  : never;

/** The types of a map of these entries. */
export type TypesOf<Entries extends Es<Entry>> = {
  key: Keys<Entries>;
  value: Values<Entries>;
  pair: MutablePair<Entries[number]>;
};
