import type { IfRemovable } from './proof.js';

/** The compiler's own type of a map iterator, which has changed its name and its methods over the years. */
type MapIteratorOf<Item> = ReturnType<Map<unknown, Item>['values']>;

/**
 * A map's iterator. From `Pair` alone, `new Map(map)` would have to choose one value type, so `throw` offers
 * inference all of them at once. Its phantom keeps `Array.from(map)` from preferring that to `Pair`, and `done` keeps
 * it out of `for…of`. Beside the real iterator in a union, it asks nothing of a subclass.
 */
type InferredIterator<Key, Value, Pair> =
  | MapIteratorOf<Pair>
  | {
      next(): IteratorResult<Pair>;
      throw(): { done: true; value: [Key, Value] & { readonly ' ~widened': true } };
    };

/** The types of a map. As properties they are worked out on demand, so a map may hold maps of its own type. */
type MapTypes = { key: unknown; value: unknown; pair: [unknown, unknown] };

/**
 * What the maps with a type for each key share. `instanceof Map` narrows its false branch only for an interface
 * that extends `Map`, so this does, and each map then replaces every member that is left with `any`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export interface TypedMap<Types extends MapTypes> extends Map<any, any> {
  /** Never set. Where `has` was true, its type lists the keys that were found. */
  readonly ' ~proven'?: {};
  /** Calls `callback` for each entry. Use `for…of` to have each key tied to its value. */
  forEach(callback: (value: Types['value'], key: Types['key'], map: this) => void, thisArg?: unknown): void;
  /** The keys, in the order of insertion. */
  keys(): MapIteratorOf<Types['key']>;
  /** The values, in the order of insertion. */
  values(): MapIteratorOf<Types['value']>;
  /** The entries, each key tied to its value. */
  entries(): MapIteratorOf<Types['pair']>;
  /** The entries, each key tied to its value. */
  [Symbol.iterator](): MapIteratorOf<Types['pair']>;
  /** Cannot be called. TypeScript infers from the last overload, and this one is there for that. */
  // (quirk: inference-reads-last-overload)
  [Symbol.iterator](forInference: never): InferredIterator<Types['key'], Types['value'], Types['pair']>;
  /** Removes `key`. It does not compile where `key` may be one that `has` found. */
  delete<Key extends Types['key'], Self extends object = object, Call = 'call'>(
    this: IfRemovable<Self, Key, Call>,
    key: Key,
  ): boolean;
  /** Removes every key. It does not compile where `has` has found one. */
  clear<Self extends object = object, Call = 'call'>(this: IfRemovable<Self, unknown, Call>): void;
}

/** The members of `TypedMap` that only read. */
export type ReadingMembers<Types extends MapTypes> = Pick<
  TypedMap<Types>,
  'size' | 'keys' | 'values' | 'entries' | typeof Symbol.iterator | typeof Symbol.toStringTag
>;

/** `Name` if the compiler's library gives `Map` such a method, and otherwise a name that editors hide. */
type IfStandard<Name extends string> = Name extends keyof Map<never, never> ? Name : ` ~${Name}`;

/** The name of the standard `getOrInsert`. */
export declare const getOrInsertName: IfStandard<'getOrInsert'>;

/** The name of the standard `getOrInsertComputed`. */
export declare const getOrInsertComputedName: IfStandard<'getOrInsertComputed'>;
