import type { AnyList } from '@exactkit/shared-types';
import type { Es } from './entry.js';
import type { AnyMapKey } from './internal/initial-entries.js';
import type { WithFoundKey, OnlyIfProvable, Proof } from './internal/proof.js';
import type { EntryOf, ShapeEntries, FieldToWrite } from './internal/shape.js';
import { mapOfEntries } from './internal/map-of-entries.js';
import type { getOrInsertComputedName, getOrInsertName, TypedMap } from './internal/typed-map.js';

/**
 * A native `Map` typed from an interface: each key holds its property's type, also where the key is generic. As in an
 * `ExactMap`, `has` with a literal narrows `get`, and in that branch removing the key does not compile.
 *
 * @example
 * ```ts
 * interface Prefs { volume: number; voice: string }
 *
 * function load<Name extends keyof Prefs>(prefs: RecordMap<Prefs>, name: Name): Prefs[Name] | undefined {
 *   return prefs.get(name);
 * }
 * ```
 */
export interface RecordMap<Shape> extends TypedMap<{
  key: keyof Shape;
  value: Shape[keyof Shape];
  pair: EntryOf<Shape>;
}> {
  /** Never set. It carries the shape to `getOrThrow` and its kin. */
  readonly ' ~entries': (Es<[keyof Shape, Shape[keyof Shape]]> & ShapeEntries<Shape>) | undefined;
  /** The value under `key`. Where `has` found the key, it comes without `undefined`. */
  get<Key extends keyof Shape>(key: Key): Shape[Key] | undefined;
  /** Whether a key that was found before is there. */
  has<Key extends AnyMapKey>(this: Proof<Key>, key: Key, ...none: OnlyIfProvable<Key, keyof Shape>): boolean;
  /** Whether a literal key is there. In the true branch, `get` gives its value without `undefined`. */
  has<Key extends AnyMapKey, Self = this>(
    this: Self,
    key: Key,
    ...none: OnlyIfProvable<Key, keyof Shape>
  ): this is WithFoundKey<Key, Shape[Key & keyof Shape]> & Self;
  /** Whether `key` is there. It narrows `get` only for a single literal key. */
  has(key: keyof Shape): boolean;
  /** Stores a value, which must suit every key that `key` may be. A generic key takes `Shape[Key]`. */
  set<Key extends keyof Shape>(key: Key, value: FieldToWrite<Shape, Key>): this;
  /** The standard `getOrInsert`, where the compiler's library has it. */
  [getOrInsertName]<Key extends keyof Shape>(key: Key, value: FieldToWrite<Shape, Key>): Shape[Key];
  /** The standard `getOrInsertComputed`, where the compiler's library has it. */
  [getOrInsertComputedName]<Key extends keyof Shape>(
    key: Key,
    compute: (key: Key) => FieldToWrite<Shape, Key>,
  ): Shape[Key];
}

/**
 * Makes a `Map` typed from an interface, so that each key holds the type of that property.
 * `Map<keyof Shape, Shape[keyof Shape]>` would allow any value under any key. It is a native `Map`, and any key may be
 * missing.
 *
 * @param entries - The first `[key, value]` pairs, in any iterable.
 * @returns A new native `Map`.
 *
 * @example
 * ```ts
 * interface Prefs { volume: number; voice: string }
 *
 * const prefs = recordMap<Prefs>([['volume', 3]]);
 * prefs.get('volume')?.toFixed(); // => '3'
 * ```
 */
export function recordMap<Shape>(
  entries?: AnyList<Readonly<EntryOf<Shape>>> | RecordMap<Shape>,
): RecordMap<Shape>;
export function recordMap(entries: unknown = []): unknown {
  return mapOfEntries({ recordMap }, entries as Iterable<unknown>);
}
