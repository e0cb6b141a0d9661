import type { OnlyIf, Stage, Uninferred } from '@exactkit/shared-types';
import type { Entry, Es } from '../entry.js';
import type { Keys } from './entry-table.js';
import type { FieldToWrite, ShapeEntries } from './shape.js';
import type { ValueRead, ValueToWrite } from './value-for-key.js';

/** A map that has a type of value for each key. */
export type PerKeyMap<Entries extends Es<Entry>> = { readonly ' ~entries': Entries | undefined };

/** The type of the value under `Key`. */
export type ValueFound<Entries extends Es<Entry>, Key> =
  // Without `Uninferred`, an expected type would be inferred through all of this, which takes seconds.
  Uninferred<
    Entries extends ShapeEntries<infer Shape> ? Shape[Key & keyof Shape] : ValueRead<Entries, Key>,
    Entries
  >;

/**
 * No arguments if `Key` is a key of the map; otherwise the overload is skipped. Any other call, and its error, is left
 * to the plain overload. Those with a guard infer the `Value` of any map all the same, since a guard that is written
 * inline takes its types from the first overload that is tried.
 */
export type OnlyIfKeyOf<Entries extends Es<Entry>, Key> = OnlyIf<
  IfPerKey<
    Entries,
    { known: [Key] extends [Keys<Entries>] ? 'true' : 'false'; generic: 'true' }[Stage<Key | Keys<Entries>>],
    'false'
  >
>;

/**
 * `Then` for a map that has a type of value for each key, and the last type argument for any other map. Nothing is
 * inferred for the `Entries` of any other.
 */
export type IfPerKey<Entries, Then, Otherwise> = [Entries] extends [never] ? Otherwise : Then;

/** The keys that the map takes. */
export type KeyToStore<MapKey, Entries extends Es<Entry>> = IfPerKey<Entries, Keys<Entries>, MapKey>;

/** The values that the map takes under `Key`. */
export type ValueToStore<Entries extends Es<Entry>, Key> = [Entries] extends [ShapeEntries<infer Shape>]
  ? FieldToWrite<Shape, Key & keyof Shape>
  : ValueToWrite<Entries, Key>;
