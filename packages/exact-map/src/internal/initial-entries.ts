import type { OnlyIf } from '@exactkit/shared-types';
import type { Entry, Es } from '../entry.js';
import type { ValueToWriteKnown } from './value-for-key.js';
import type { Table } from './entry-table.js';

/**
 * The entries themselves, checked so that a wide entry such as `[string, string]` does not overwrite a literal key.
 * The check indexes a table, which judges a generic by its constraint.
 */
export type ConsistentEntries<Entries extends Es<Entry>> = Entries &
  { true: unknown; false: never }[IsConsistent<Entries>];

/** The entries, with each catch-all kept away from the literal keys that its value does not suit. */
// InitialEntry<Es<['a', 1] | ['a' | 'b', 2]>> is ['a', 1] | ['b', 2].
export type InitialEntry<Entries extends Es<Entry>> = Table<Entries>['hasSeveral'] extends false
  ? Entries[number]
  : Table<Entries>['own'] | RestrictedCatchAll<Entries, Table<Entries>['catchAll']>;

/** Whether no catch-all has to be restricted. */
type IsConsistent<Entries extends Es<Entry>> = Entries extends unknown
  ? Table<Entries>['hasSeveral'] extends false
    ? 'true'
    : `${[Table<Entries>['catchAll']] extends [RestrictedCatchAll<Entries, Table<Entries>['catchAll']>] ? true : false}`
  : never;

/**
 * A union gives up the keys that have entries of their own. No type says "any text but `'port'`", so an
 * open key stays as it is in a declared list, and is refused in an inferred tuple.
 */
type RestrictedCatchAll<Entries extends Es<Entry>, Pair extends Entry> = Pair extends unknown
  ? [Pair[1]] extends [ValueToWriteKnown<Entries, Pair[0]>]
    ? Pair
    : number extends Entries['length']
      ? [Exclude<Pair[0], Table<Entries>['own'][0]>, Pair[1]]
      : [Pair[0], ValueToWriteKnown<Entries, Pair[0]>]
  : never;

/** Any key. An inline list keeps its literal keys as its values widen (quirk: literals-kept-by-constraint). */
export type AnyMapKey = {} | null | undefined | '' | 0 | 0n | true | typeof Symbol.iterator;

/** Any list of entries. `[]` makes the compiler infer a tuple, which it checks faster than an array. */
export type EntriesHint = Es<Entry<AnyMapKey>> | [];

/** No arguments if the source is a map; for an array, the overload is skipped. */
export type OnlyIfNoArray<Source> = OnlyIf<
  Source extends Iterable<unknown>
    ? unknown extends Source
      ? 'false'
      : Source extends readonly unknown[]
        ? 'false'
        : 'true'
    : 'false'
>;
