import type { Entry, Es } from '../entry.js';

// The helpers infer `Entries` from a map that is typed per key, and default it for any other. One signature
// serves both, because an overload that is tried and fails has already fixed the types of a callback.

/** A map that is typed per key. */
export type PerKey<Entries extends Es<Entry>> = { readonly '~entries': Entries | undefined };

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
};
