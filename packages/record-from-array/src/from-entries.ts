import { checkEntry } from '@exactkit/checks';
import type { CallStage, Expecting, IfKnown } from '@exactkit/shared-types';
import type { ItemOf } from '@exactkit/types';
import type { GenericRecord } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import type { ListOf } from './internal/list-item.js';
import type { SingleOptions } from './internal/options.js';
import type { CertainKeys } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * `Object.fromEntries`, keeping each key and its own value type. A key is required in the result only if it is a single
 * literal in a list that is written out. Other keys are optional.
 *
 * @param pairs - `[key, value]` pairs, from an array, a map or another iterable.
 * @param options - `onDuplicate` says which item a repeated key keeps, and `nullPrototype` leaves the record
 * without a prototype.
 * @returns A new record from each key to its value.
 * @throws TypeError if an entry is no pair, or its key no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const server = fromEntries([['host', 'db1'], ['port', 5432]]);
 * server.port; // => 5432
 * ```
 */
export function fromEntries<
  const Pairs extends AnyPairs<Pairs, Expected, Call>,
  Expected = never,
  Call = 'call',
>(
  pairs: Pairs | ExpectedPairs<Expected, Call>,
  options?: SingleOptions,
): Expecting<FromPairs<Extract<ItemOf<Pairs>, Pair>, CertainKeys<Pairs, 0>>, Expected, Call>;
export function fromEntries(pairs: Iterable<unknown>, options?: SingleOptions): unknown {
  return collect(
    { fromEntries },
    pairs,
    options,
    (pair, index) => checkEntry({ fromEntries }, pair, index)[0],
    1,
  );
}

/** A key and its value. As with `Object.fromEntries`, further elements are passed over. */
type Pair<Value = unknown> = readonly [key: PropertyKey, value: Value, ...rest: unknown[]];

// Before TypeScript 5.8, a `map` in the argument sees the parameter while `Call` is still unknown. It must then
// find `Expected` in the parameter's type, and nothing in the constraint.

/** Any list of pairs. `Expected` only guides its literals. */
type AnyPairs<Given, Expected, Call> = {
  known: IfKnown<HasWrongKey<ItemOf<Given>>, false, Call> extends true
    ? 'pairs whose keys are strings, numbers or symbols'
    : ListOf<Pair<Expected | {} | null | undefined>>;
  generic: unknown;
}[CallStage<Call>];

/** Whether these are pairs, of which one has no key. The compiler's own error would run to seven lines. */
type HasWrongKey<Each> = [Each] extends [Pair | undefined]
  ? false
  : [Each] extends [readonly [unknown, unknown]]
    ? true
    : false;

/** Nothing, once `Call` is known. */
type ExpectedPairs<Expected, Call> = {
  known: never;
  generic: Iterable<readonly [PropertyKey, Expected]>;
}[CallStage<Call>];

/** The record of these pairs. */
type FromPairs<Each extends Pair, Certain> = RecordFrom<Each, Certain, GenericRecord<Each[0], Each[1]>>;
