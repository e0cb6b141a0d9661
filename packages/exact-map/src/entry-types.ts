import type { Entry, Es } from './entry.js';
import type { NormalizedEntries } from './exact-key-map.js';
import type { ValueFor } from './internal/value-for-key.js';
import type { Keys, Values } from './internal/entry-table.js';

/**
 * The keys of a list of entries.
 *
 * @example
 * ```ts
 * const key: KeysOfEntries<Es<['id', number] | ['label', string]>> = 'id';
 * ```
 */
export type KeysOfEntries<Entries extends Es<Entry>> = Keys<Entries>;

/**
 * The value that an `ExactKeyMap` of these entries holds under `Key`, or `never` if it has no such key. Unlike in
 * `ValueFor`, a list of entries becomes a nested `ExactKeyMap`.
 *
 * @example
 * ```ts
 * const id: ValueOfKey<Es<['id', number] | ['label', string]>, 'id'> = 7;
 * ```
 */
export type ValueOfKey<Entries extends Es<Entry>, Key> = ValueFor<NormalizedEntries<Entries>, Key>;

/**
 * Every value that an `ExactKeyMap` of these entries may hold.
 *
 * @example
 * ```ts
 * const values: AllValues<Es<['id', number] | ['label', string]>>[] = [7, 'seven'];
 * ```
 */
export type AllValues<Entries extends Es<Entry>> = Values<NormalizedEntries<Entries>>;

/**
 * The entries whose key is assignable to `Key`.
 *
 * @example
 * ```ts
 * const entry: ExtractExactEntry<Es<['id', number] | ['label', string]>, 'id'> = ['id', 7];
 * ```
 */
export type ExtractExactEntry<Entries extends Es<Entry>, Key> = Extract<Entries[number], Entry<Key>>;

/**
 * The entries that an `ExactKeyMap`, or a subclass of it, was declared with.
 *
 * @example
 * ```ts
 * const entries: ExtractExactKeyMapGenerics<ExactKeyMap<Es<['id', number]>>> = [['id', 7]];
 * ```
 */
export type ExtractExactKeyMapGenerics<Instance> = Instance extends {
  readonly ' ~declared': [infer Entries] | undefined;
}
  ? Entries
  : never;
