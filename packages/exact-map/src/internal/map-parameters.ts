import type { Refined, TargetOf, Uninferred } from '@exactkit/shared-types';
import type { Entry, Es } from '../entry.js';
import type { ValueRead, ValueToWrite } from './value-for-key.js';
import type { ShapeEntries, FieldToWrite } from './shape.js';

// The helpers infer `Entries` from a map that is typed per key, and default it for any other. One signature
// serves both, because an overload that is tried and fails has already fixed the types of a callback.

/** A map that is typed per key. */
export type PerKeyMap<Entries extends Es<Entry>> = { readonly ' ~entries': Entries | undefined };

/** A `Map` or a `WeakMap`. */
export type WritableMap<Key, Value> = {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
};

/** A `ReadonlyMap` too. `get` alone would lose an `undefined` from `Value`. */
export type ReadableMap<Key, Value> = {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set?(key: Key, value: Value): unknown;
  values?(): Iterable<Value>;
  readonly ' ~asked'?: Key;
};

/** What a helper reads under `Key`. */
export type ValueFound<Entries extends Es<Entry>, Key> =
  Entries extends ShapeEntries<infer Shape> ? Shape[Key & keyof Shape] : ValueRead<Entries, Key>;

/** What a helper may store under `Key`. */
export type ValueToStore<Entries extends Es<Entry>, Key> = [Entries] extends [ShapeEntries<infer Shape>]
  ? FieldToWrite<Shape, Key & keyof Shape>
  : ValueToWrite<Entries, Key>;

/**
 * What `getOrThrow`, `getIf` and the other `getOr…` helpers return: the value under `Key`, narrowed by `Test` if there
 * is one. Only its name is API, so that a declaration file can refer to it, as it does when you export a wrapped
 * helper. Let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const age = getOrThrow(new Map([['ann', 30]]), 'ann'); // This `HelperResult` works out to `number`.
 * ```
 */
export type HelperResult<Entries extends Es<Entry>, Key, Test = undefined, Found = ValueFound<Entries, Key>> =
  // Without `Uninferred`, an expected type would be inferred through all of this, which takes seconds.
  Uninferred<undefined extends Test ? Found : Refined<Found, TargetOf<Test, Found>, Entries>, Entries>;
