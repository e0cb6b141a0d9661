import type { Entry, Es } from '../entry.js';
import type { Read, Write } from './access.js';
import type { Keys, Values } from './table.js';

/** The compiler's own type of a map iterator, which has changed its name and its methods over the years. */
type MapIteratorOf<Item> = ReturnType<Map<unknown, Item>['values']>;

/** A fresh pair, as iteration yields it. */
type Yielded<Pair extends Entry> = Pair extends unknown ? [Pair[0], Pair[1]] : never;

/**
 * An empty type. As the first member of a map, its `-?` makes the compiler compare two maps by their members
 * and not by their type arguments, so a map of a tuple passes for a map of the same entries as an `Es`.
 */
export type ByMembers<Entries> = { [_ in Extract<keyof Entries, never>]-?: never };

/** What `ExactMap` and `TotalMap` share. */
export interface PerKeyMap<Entries extends Es<Entry>> {
  /** Never set. It carries the entries to `getOrThrow` and its kin. */
  readonly '~entries': Es<Yielded<Entries[number]>> | undefined;
  /** The number of entries. */
  readonly size: number;
  /** `'Map'`. */
  readonly [Symbol.toStringTag]: string;
  /** Stores a value, which must suit every key that `key` may be. */
  set<Key extends Keys<Entries>>(key: Key, value: Write<Entries, Key>): this;
  /** Calls `callback` for each entry. Use `for…of` to have each key tied to its value. */
  forEach(callback: (value: Values<Entries>, key: Keys<Entries>, map: this) => void, thisArg?: unknown): void;
  /** The keys, in the order of insertion. */
  keys(): MapIteratorOf<Keys<Entries>>;
  /** The values, in the order of insertion. */
  values(): MapIteratorOf<Values<Entries>>;
  /** The entries, each key tied to its value. */
  entries(): MapIteratorOf<Yielded<Entries[number]>>;
  /** The entries, each key tied to its value. */
  [Symbol.iterator](): MapIteratorOf<Yielded<Entries[number]>>;
}

/** The standard methods that insert, typed per key. */
type Inserting<Entries extends Es<Entry>> = {
  getOrInsert<Key extends Keys<Entries>>(key: Key, value: Write<Entries, Key>): Read<Entries, Key>;
  getOrInsertComputed<Key extends Keys<Entries>>(
    key: Key,
    compute: (key: Key) => Write<Entries, Key>,
  ): Read<Entries, Key>;
};

/** Those of them that the compiler's library gives `Map`. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- empty only before lib esnext
export type StandardInserts<Entries extends Es<Entry>> = Pick<
  Inserting<Entries>,
  keyof Inserting<never> & keyof Map<never, never>
>;
