import type { OnlyIf, Stage, Uninferred } from '@exactkit/shared-types';
import type { Entry, Es } from '../entry.js';
import type { Keys } from './entry-table.js';
import type { FieldToWrite, ShapeEntries } from './shape.js';
import type { ValueRead, ValueToWrite } from './value-for-key.js';

/** A map that is typed per key. */
export type PerKeyMap<Entries extends Es<Entry>> = { readonly ' ~entries': Entries | undefined };

/** What a helper reads under `Key`. */
export type ValueFound<Entries extends Es<Entry>, Key> =
  // Without `Uninferred`, an expected type would be inferred through all of this, which takes seconds.
  Uninferred<
    Entries extends ShapeEntries<infer Shape> ? Shape[Key & keyof Shape] : ValueRead<Entries, Key>,
    Entries
  >;

/**
 * For the overloads of a map that is typed per key: `Key` is one of its keys. Any other call, and its error, is left to the
 * plain overload. Those with a guard infer the `Value` of any map all the same, since a guard that is written inline takes
 * its types from the first overload that is tried.
 */
export type OnlyIfKeyOf<Entries extends Es<Entry>, Key> = OnlyIf<
  IfPerKey<
    Entries,
    { known: [Key] extends [Keys<Entries>] ? 'true' : 'false'; generic: 'true' }[Stage<Key | Keys<Entries>>],
    'false'
  >
>;

/** `Then` for a map that is typed per key. Nothing is inferred for the `Entries` of any other. */
export type IfPerKey<Entries, Then, Otherwise> = [Entries] extends [never] ? Otherwise : Then;

/** The keys under which a helper may store. */
export type KeyToStore<MapKey, Entries extends Es<Entry>> = IfPerKey<Entries, Keys<Entries>, MapKey>;

/** What a helper may store under `Key`. */
export type ValueToStore<Entries extends Es<Entry>, Key> = [Entries] extends [ShapeEntries<infer Shape>]
  ? FieldToWrite<Shape, Key & keyof Shape>
  : ValueToWrite<Entries, Key>;
