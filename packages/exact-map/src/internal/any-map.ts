import type { Refined, TargetOf } from '@exactkit/shared-types';
import type { Entry, Es } from '../entry.js';
import type { Read, Write } from './access.js';
import type { Shaped, WriteField } from './shape.js';

// The helpers infer `Entries` from a map that is typed per key, and default it for any other. One signature
// serves both, because an overload that is tried and fails has already fixed the types of a callback.

/** A map that is typed per key. */
export type PerKey<Entries extends Es<Entry>> = { readonly ' ~entries': Entries | undefined };

/** A `Map` or a `WeakMap`. */
export type Writable<Key, Value> = {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
};

/** A `ReadonlyMap` too. `get` alone would lose an `undefined` from `Value`. */
export type Readable<Key, Value> = {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set?(key: Key, value: Value): unknown;
  values?(): Iterable<Value>;
  readonly ' ~asked'?: Key;
};

/** What a helper reads under `Key`. */
export type Got<Entries extends Es<Entry>, Key> =
  Entries extends Shaped<infer Shape> ? Shape[Key & keyof Shape] : Read<Entries, Key>;

/** What a helper may store under `Key`. */
export type Stored<Entries extends Es<Entry>, Key> = [Entries] extends [Shaped<infer Shape>]
  ? WriteField<Shape, Key & keyof Shape>
  : Write<Entries, Key>;

/** A `Value` that has passed `Test`. */
export type Passed<Value, Test, Call> = Refined<Value, TargetOf<Test, Value>, Call>;
