import { checkEntry } from '@exactkit/checks';
import type { Stage } from '@exactkit/shared-types';
import type { ItemOf, WhileGeneric } from '@exactkit/types';
import type { GenericRecord } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { ListOf } from './internal/list-item.js';
import type { SingleOptions } from './internal/options.js';
import type { CertainKeys } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Converts `[key, value]` pairs or a `Map` to an object: a typed `Object.fromEntries`, which keeps each key and the
 * type of its value.
 *
 * If the list is written out, its literal keys are required in the result. From an ordinary array, any key may be
 * missing.
 *
 * @param pairs - `[key, value]` pairs, from an array, a map or another iterable.
 * @param options - `onDuplicate` says which value a repeated key keeps. `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each key to its value.
 * @throws TypeError if an entry is no pair, or its key no string, number or symbol.
 * @throws RangeError if a key comes again with a different value, unless `onDuplicate` says which one to keep.
 *
 * @example
 * ```ts
 * const server = fromEntries([['host', 'db1'], ['port', 5432]]);
 * server.port; // => 5432
 * ```
 */
export function fromEntries<const Pairs extends AnyPairs<Pairs, Expected>, Expected = never>(
  pairs: Pairs | ExpectedPairs<Pairs, Expected>,
  options?: SingleOptions,
): FromPairs<Extract<ItemOf<Pairs>, Pair>, CertainKeys<Pairs, 0>, Expected>;
export function fromEntries(pairs: Iterable<unknown>, options?: SingleOptions): unknown {
  const caller = { fromEntries };
  return collect(caller, pairs, options, (pair, index) => checkEntry(caller, pair, index)[0], 1);
}

/** A key and its value. As with `Object.fromEntries`, further elements are passed over. */
type Pair<Value = unknown> = readonly [key: PropertyKey, value: Value, ...rest: unknown[]];

/**
 * Any list of pairs, or a message if `Given` has pairs with a wrong key: the compiler's own would run to seven lines.
 * `Expected` only guides the literals among the values.
 */
type AnyPairs<Given, Expected> = {
  known: HasWrongKey<ItemOf<Given>> extends true
    ? 'pairs whose keys are strings, numbers or symbols'
    : ListOf<Pair<Expected | {} | null | undefined>>;
  generic: ListOf<Pair> & WhileGeneric<ItemOf<Given>, never>;
}[Stage<HasWrongKey<ItemOf<Given>>>];

/** Whether these are pairs, of which one has no key. */
type HasWrongKey<Each> = [Each] extends [Pair | undefined]
  ? false
  : [Each] extends [readonly [unknown, unknown]]
    ? true
    : false;

/**
 * Nothing that you pass; through it, an annotation on the result guides the values of the pairs. Before TypeScript
 * 5.8, a `map` in the argument finds `Expected` only here.
 */
type ExpectedPairs<Given, Expected> = {
  known: never;
  generic: Iterable<readonly [PropertyKey, Expected]>;
}[Stage<Given>];

/** The record of these pairs. */
type FromPairs<Each extends Pair, Certain, Expected> = RecordFrom<
  Each,
  Certain,
  GenericRecord<Each[0], Each[1]>,
  false,
  Record<PropertyKey, Expected>
>;
