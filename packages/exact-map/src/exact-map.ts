import type { Entry, Es } from './entry.js';
import type { Admitted, Consistent, EntriesHint } from './internal/initial.js';
import type { ByMembers, PerKeyMap, StandardInserts } from './internal/per-key-map.js';
import type { Proof, Provable, Removable } from './internal/proof.js';
import type { Read } from './internal/access.js';
import type { Keys } from './internal/table.js';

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
export interface ExactMap<Entries extends Es<Entry>> extends PerKeyMap<Entries>, StandardInserts<Entries> {
  /** Never set. It guides the comparison of two maps. */
  readonly '~compared'?: ByMembers<Entries>;
  /** Never set. Where `has` was true, its type lists the keys that were found. */
  readonly '~proven'?: {};
  /** The value under `key`. Where `has` found the key, it comes without `undefined`. */
  get<Key extends Keys<Entries>>(key: Key): Read<Entries, Key> | undefined;
  /** Whether a key that was found before is there. */
  has<Key extends Keys<Entries>>(this: Proof<Key>, key: Key): boolean;
  /** Whether a literal key is there. In the true branch, `get` gives its value without `undefined`. */
  has<Key extends Keys<Entries>>(key: Provable<Key>): this is Found<Entries, Key> & this;
  /** Whether `key` is there. A key that is not one literal proves nothing. */
  has(key: Keys<Entries>): boolean;
  /** Removes `key`. It does not compile where `key` may be one that `has` found. */
  delete<Key extends Keys<Entries>>(this: Removable<Key>, key: Key): boolean;
  /** Removes every key. It does not compile where `has` found one. */
  clear(this: Removable<unknown>): void;
}

/**
 * Makes a native `Map` with a value type for each key, where `Map<K, V>` has one for all. Values are stored
 * as given. Without a type argument, keys stay literal and values widen.
 *
 * @example
 * ```ts
 * type Settings = Es<['host', string] | ['port', number]>;
 *
 * const settings = exactMap<Settings>([['host', 'db1']]);
 * settings.set('port', 5432);
 * settings.get('host')?.toUpperCase(); // => 'DB1'
 * ```
 */
export function exactMap<Entries extends EntriesHint>(entries?: Consistent<Entries>): ExactMap<Entries>;
/** Makes a native `Map` typed after the entries of another map or iterable. */
export function exactMap<Pair extends Entry, Source>(
  entries: Iterable<Pair> & Exclude<Source, readonly unknown[]>,
): ExactMap<Es<Pair>>;
/** Makes a native `Map` of the declared `Entries`, from any iterable of them. */
export function exactMap<Entries extends Es<Entry> = never>(
  entries?: Iterable<Readonly<Admitted<Entries>>>,
): ExactMap<Entries>;
export function exactMap(entries?: unknown): unknown {
  // `Map` reports all bad input but this, and the shared wording would be several times the size.
  if (entries === null) throw TypeError('exactMap: got null');
  return new Map(entries as Iterable<Entry> | undefined);
}

/** What `has` adds to a map. It goes in front of the map, so that its `get` is tried first. */
type Found<Entries extends Es<Entry>, Key> = Proof<Key> & { get(key: Key): Read<Entries, Key> };
