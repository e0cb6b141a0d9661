import type { AnyList, OnlyIf, Stage } from '@exactkit/shared-types';
import type { Entry, Es } from './entry.js';
import type { OnlyIfOwn, Read, ReadOwn, Write } from './internal/access.js';
import type { PerKey } from './internal/any-map.js';
import type { Admitted, Consistent, EntriesHint, KeyHint, OnlyIfNoArray } from './internal/initial.js';
import type { Found, OnlyIfProvable, Proof } from './internal/proof.js';
import type { ByMembers, Keys, TypesOf, Yielded } from './internal/table.js';
import { toMap } from './internal/to-map.js';
import type { getOrInsertComputedName, getOrInsertName, TypedMap } from './internal/typed-map.js';

/**
 * A native `Map` with a value type for each key. `has` with a literal narrows `get`, and while that holds,
 * removing the key does not compile.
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
  readonly ' ~compared'?: ByMembers<Entries>;
  /** Never set. It carries the entries to `getOrThrow` and its kin. */
  readonly ' ~entries': Es<Yielded<Entries[number]>> | undefined;
  /** The value under a literal key. Where `has` found the key, it comes without `undefined`. */
  get<Key extends KeyHint, Own extends Es<Entry>>(
    this: PerKey<Own>,
    key: Key,
    ...none: OnlyIfOwn<Own, Key>
  ): ReadOwn<Own, Key> | undefined;
  /** The value under `key`. Where `has` found the key, it comes without `undefined`. */
  get<Key extends Keys<Entries>>(key: Key): Read<Entries, Key> | undefined;
  /** Whether a key that was found before is there. */
  has<Key extends KeyHint, Own extends Es<Entry> = Entries>(
    this: Proof<Key> & PerKey<Own>,
    key: Key,
    ...none: OnlyIfProvable<Key, Keys<Own>>
  ): boolean;
  /** Whether a literal key is there. In the true branch, `get` gives its value without `undefined`. */
  has<Key extends KeyHint, Own extends Es<Entry> = Entries, Self = this>(
    this: Self & PerKey<Own>,
    key: Key,
    ...none: OnlyIfProvable<Key, Keys<Own>>
  ): this is Found<Key, Read<Own, Key>> & Self;
  /** Whether `key` is there. A key that is not one literal proves nothing. */
  has<Key extends Keys<Entries>>(key: Key): boolean;
  /** Stores a value, which must suit every key that `key` may be. */
  set<Key extends Keys<Entries>>(key: Key, value: Write<Entries, Key>): this;
  /** The standard `getOrInsert`, where the compiler's library has it. */
  [getOrInsertName]<Key extends Keys<Entries>>(key: Key, value: Write<Entries, Key>): Read<Entries, Key>;
  /** The standard `getOrInsertComputed`, where the compiler's library has it. */
  [getOrInsertComputedName]<Key extends Keys<Entries>>(
    key: Key,
    compute: (key: Key) => Write<Entries, Key>,
  ): Read<Entries, Key>;
}

/**
 * Makes a native `Map` with a value type for each key, where `Map<K, V>` has one for all. Values are stored
 * as given. Without a type argument, keys stay literal and values widen.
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
  entries?: Consistent<Entries>,
): ExactMap<Entries>;
/**
 * Makes a native `Map` with a value type for each key, typed after the entries of another map or iterable.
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
export function exactMap(entries: unknown = []): unknown {
  return toMap('exactMap', entries as Iterable<unknown>);
}

/** What may fill a map of the declared `Entries`. */
type Declared<Entries extends Es<Entry>> = {
  known: AnyList<Readonly<Admitted<Entries>>>;
  generic: Consistent<Entries> | AnyList<Readonly<Admitted<Entries>>>;
}[Stage<Entries>];

/** Whether there is a type argument, or an expected type to take one from. */
type IsDeclared<Entries> = {
  known: [Entries] extends [never] ? 'false' : 'true';
  generic: 'true';
}[Stage<Entries>];
