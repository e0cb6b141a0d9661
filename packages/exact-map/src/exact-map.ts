import type { AnyList, OnlyIf, Stage } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import type { OnlyIfOwnEntry, ValueRead, OwnEntryValue, ValueToWrite } from './internal/value-for-key.js';
import type { PerKeyMap } from './internal/map-parameters.js';
import type {
  InitialEntry,
  ConsistentEntries,
  EntriesHint,
  AnyMapKey,
  OnlyIfNoArray,
} from './internal/initial-entries.js';
import type { WithFoundKey, OnlyIfProvable, Proof } from './internal/proof.js';
import type { ComparedByMembers, Keys, TypesOf, MutablePair } from './internal/entry-table.js';
import { mapOfEntries } from './internal/map-of-entries.js';
import type { getOrInsertComputedName, getOrInsertName, TypedMap } from './internal/typed-map.js';

/**
 * A native `Map` with a value type for each key. `has` with a literal narrows `get`, and in that branch removing the
 * key does not compile.
 *
 * @example
 * ```ts
 * function portOf(settings: ExactMap<Es<['host', string] | ['port', number]>>): number {
 *   return settings.has('port') ? settings.get('port') : 80;
 * }
 * ```
 */
export interface ExactMap<Entries extends Es<Entry>> extends TypedMap<TypesOf<Entries>> {
  /** Never set. It guides the comparison of two maps. */
  readonly ' ~compared'?: ComparedByMembers<Entries>;
  /** Never set. It keeps the first comparison short (quirk: measured-variance). */
  readonly ' ~measured'?: [never] extends [Entries] ? 0 : 1;
  /** Never set. It carries the entries to `getOrThrow` and its kin. */
  readonly ' ~entries': Es<MutablePair<Entries[number]>> | undefined;
  /** The value under a literal key. Where `has` found the key, it comes without `undefined`. */
  get<Key extends AnyMapKey, Own extends Es<Entry>>(
    this: PerKeyMap<Own>,
    key: Key,
    ...none: OnlyIfOwnEntry<Own, Key>
  ): OwnEntryValue<Own, Key> | undefined;
  /** The value under `key`. Where `has` found the key, it comes without `undefined`. */
  get<Key extends Keys<Entries>>(key: Key): ValueRead<Entries, Key> | undefined;
  /** Whether a key that was found before is there. */
  has<Key extends AnyMapKey, Own extends Es<Entry> = Entries>(
    this: Proof<Key> & PerKeyMap<Own>,
    key: Key,
    ...none: OnlyIfProvable<Key, Keys<Own>>
  ): boolean;
  /** Whether a literal key is there. In the true branch, `get` gives its value without `undefined`. */
  has<Key extends AnyMapKey, Own extends Es<Entry> = Entries, Self = this>(
    this: Self & PerKeyMap<Own>,
    key: Key,
    ...none: OnlyIfProvable<Key, Keys<Own>>
  ): this is WithFoundKey<Key, ValueRead<Own, Key>> & Self;
  /** Whether `key` is there. It narrows `get` only for a single literal key. */
  has<Key extends Keys<Entries>>(key: Key): boolean;
  /** Stores a value, which must suit every key that `key` may be. */
  set<Key extends Keys<Entries>>(key: Key, value: ValueToWrite<Entries, Key>): this;
  /** The standard `getOrInsert`, where the compiler's library has it. */
  [getOrInsertName]<Key extends Keys<Entries>>(
    key: Key,
    value: ValueToWrite<Entries, Key>,
  ): ValueRead<Entries, Key>;
  /** The standard `getOrInsertComputed`, where the compiler's library has it. */
  [getOrInsertComputedName]<Key extends Keys<Entries>>(
    key: Key,
    compute: (key: Key) => ValueToWrite<Entries, Key>,
  ): ValueRead<Entries, Key>;
}

/**
 * Makes a `Map` in which each key has a different type of value, where `Map<K, V>` has one type for all. It is a
 * native `Map`, and stores values as they are.
 *
 * Without a type argument, the keys keep their literal types, and a value such as `1` becomes a `number`.
 *
 * @param entries - The first `[key, value]` pairs, from an array, a map or another iterable.
 * @returns A new `Map`, typed as an `ExactMap`.
 *
 * @example
 * ```ts
 * const settings = exactMap([['host', 'db1'], ['port', 80]]);
 * settings.set('port', 5432);
 * settings.get('host')?.toUpperCase(); // => 'DB1'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it keeps a call with one type argument, and its errors, to the last overload
export function exactMap<Entries extends EntriesHint, Inferred>(
  entries?: ConsistentEntries<Entries>,
): ExactMap<Entries>;
/**
 * Makes a native `Map` with a value type for each key, typed after the entries of another map or iterable.
 *
 * @param entries - The first `[key, value]` pairs, from an array, a map or another iterable.
 * @returns A new `Map`, typed as an `ExactMap`.
 *
 * @example
 * ```ts
 * const copy = exactMap(exactMap([['host', 'db1'], ['port', 80]]));
 * copy.get('port')?.toFixed(); // => '80'
 * ```
 */
export function exactMap<Pair extends Entry, Source>(
  entries: Iterable<Pair> & Source,
  ...none: OnlyIfNoArray<Source>
): ExactMap<Es<Pair>>;
/**
 * Makes a native `Map` with a value type for each of the declared `Entries`, from any iterable of them.
 *
 * @param entries - The first `[key, value]` pairs, from an array, a map or another iterable.
 * @returns A new `Map`, typed as an `ExactMap`.
 *
 * @example
 * ```ts
 * type Settings = Es<['host', string] | ['port', number]>;
 *
 * const settings = exactMap<Settings>([['host', 'db1']]);
 * settings.set('port', 5432).get('port'); // => 5432
 * ```
 */
export function exactMap<Entries extends Es<Entry> = never>(
  entries?: Declared<Entries>,
  ...none: OnlyIf<IsDeclared<Entries>>
): ExactMap<Entries>;
export function exactMap(entries?: unknown): unknown {
  return mapOfEntries({ exactMap }, (entries === undefined ? [] : entries) as Iterable<unknown>);
}

/** Any iterable of the entries that you declared. */
type Declared<Entries extends Es<Entry>> = {
  known: AnyList<Readonly<InitialEntry<Entries>>>;
  generic: ConsistentEntries<Entries> | AnyList<Readonly<InitialEntry<Entries>>>;
}[Stage<Entries>];

/** Whether there is a type argument, or an expected type to take one from. */
type IsDeclared<Entries> = {
  known: [Entries] extends [never] ? 'false' : 'true';
  generic: 'true';
}[Stage<Entries>];
