import type { AnyList } from '@exactkit/shared-types';
import type { CertainKey } from '@exactkit/types';
import type { Entry } from './entry.js';
import type { Proof, IfOneLiteral } from './internal/proof.js';
import { mapOfEntries } from './internal/map-of-entries.js';

/**
 * A native `Map` from which nothing can be removed, so a key that `has` found stays found. `has` brands
 * the key's type with `Name`, so give each map a name of its own.
 *
 * @example
 * ```ts
 * function lookUp(ages: AppendOnlyMap<string, number, 'ages'>, name: string): number {
 *   return ages.has(name) ? ages.get(name) : 0;
 * }
 * ```
 */
export interface AppendOnlyMap<Key, Value, Name extends string = string> extends ReadonlyMap<Key, Value> {
  /** Never set. Where `has` was true for literals, its type lists them. */
  readonly ' ~proven'?: {};
  /** Never set. It keeps a map from passing for one of another name. */
  readonly ' ~name'?: (name: Name) => Name;
  /** The value under a literal key that `has` found. */
  get<Found extends Key>(this: Proof<Found>, key: Found): Value;
  /** The value under a key of type `any`, which would otherwise pass for a found one. */
  get(key: Key & { readonly ' ~any': never }): Value | undefined;
  /** The value under a key that `has` found. */
  get(key: Key & FoundIn<Name>): Value;
  /** The value under `key`, or `undefined`. */
  get(key: Key): Value | undefined;
  /** Whether a literal key that was found before is there. */
  has<Found extends Key>(this: Proof<Found>, key: Found): boolean;
  /** Whether a literal key is there. In the true branch, `get` gives its value without `undefined`. */
  has<Found extends Key>(key: IfOneLiteral<Found>): this is Proof<Found>;
  /** Whether a key that was found before is there. */
  has(key: Key & FoundIn<Name>): boolean;
  /** Whether `key` is there. In the true branch, `get` of the same variable gives its value without `undefined`. */
  has<Found extends Key & BrandableKey<Name>>(key: Found): key is Found & FoundIn<Name>;
  /** Whether `key` is there. A key that may be `null` or `undefined` cannot be narrowed. */
  has(key: Key): boolean;
  /** Stores a value, under a new key or an old one. */
  set(key: Key, value: Value): this;
}

/** The brand of a key that the map called `Name` holds. */
type FoundIn<Name extends string> = [CertainKey<Name>] extends [never]
  ? never
  : { readonly [_ in ` ~in ${Name}`]: never };

/** The keys that can be branded. In a map without a name of its own, none can. */
type BrandableKey<Name> = [CertainKey<Name>] extends [never] ? never : {};

/**
 * Makes a `Map` that never deletes, so that `get(key)` is not `undefined` after `has(key)`, even for a variable key.
 * It is a native `Map`, whose type has no `delete` or `clear`.
 *
 * @param entries - The first `[key, value]` pairs, from an array, a map or another iterable.
 * @returns A new `Map`, typed without `delete` and `clear`.
 *
 * @example
 * ```ts
 * const renames = appendOnlyMap<string, string, 'renames'>([['x', 'a0']]);
 *
 * const rename = (name: string): string => (renames.has(name) ? renames.get(name) : name);
 * rename('x'); // => 'a0'
 * ```
 */
export function appendOnlyMap<Key, Value, Name extends string = string>(
  entries?: AnyList<Entry<Key, Value>>,
): AppendOnlyMap<Key, Value, Name>;
export function appendOnlyMap(entries: Iterable<unknown> = []): unknown {
  return mapOfEntries({ appendOnlyMap }, entries);
}
