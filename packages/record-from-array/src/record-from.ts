import type { ValueAt } from '@exactkit/shared-types';
import type { Literals, Open, Spellings, WhileGeneric } from '@exactkit/types';
import type { Lookup } from './lookup.js';

/**
 * The record that `[key, value]` pairs make, when only the `Certain` keys are sure to be set. Other literal keys are
 * optional, and keys such as `string` give a `Lookup`. You meet this name in generic code, where the compiler cannot
 * work the type out yet. Write only its first two type arguments.
 *
 * @example
 * ```ts
 * const sizes: RecordFrom<['s', 1] | ['m', 2], 's'> = { s: 1 };
 * ```
 */
export type RecordFrom<
  Pair extends readonly unknown[],
  Certain = never,
  Bound = unknown,
  Grouped = false,
  Hint = never,
> =
  // This is `Ensure`, written out: a declaration file names an unresolved type after the alias that holds it.
  [KnownRecord<Pair, Certain, Grouped>] extends [
    infer Result extends WhileGeneric<KnownRecord<Pair, Certain, Grouped>, Bound>,
  ]
    ? Result
    : // Never taken. An annotation on the result is matched with `Hint` (quirk: inference-takes-both-branches).
      Hint & NoInfer<Bound>;

/** The record itself. With `Grouped`, each key holds a non-empty list of its values. */
// KnownRecord<['a', 1] | ['b', 2], 'a', false> is { a: 1; b?: 2 }.
type KnownRecord<Pair extends readonly unknown[], Certain, Grouped> = [Pair[0], Open<Pair[0]>] extends [
  Certain,
  never,
]
  ? { [Each in Pair as Extract<Each[0], PropertyKey>]: ValueOrGroup<Each[1], Grouped> }
  : LiteralPart<Pair, Spellings<Certain>, Grouped> &
      OpenPart<OpenPairs<Pair>[0], ValueOrGroup<Pair[1], Grouped>>;

/** The properties for the literal keys, of which the `Certain` ones are required. It is `unknown` if there are none. */
type LiteralPart<
  Pair extends readonly unknown[],
  Certain,
  Grouped,
  Key extends PropertyKey = LiteralKeys<Pair>,
> = [Key] extends [never]
  ? unknown
  : WithValues<Record<Extract<Key, Certain>, 0> & { [_ in Exclude<Key, Certain>]?: 0 }, Pair, Grouped>;

/** The `Lookup` for keys such as `string`. It is `unknown` if there are none. */
type OpenPart<Key, Value> = [Key] extends [never] ? unknown : Lookup<Extract<Key, PropertyKey>, Value>;

/** The literal keys. They are taken pair by pair, since in `Pair[0]` a `string` would swallow them. */
type LiteralKeys<Pair extends readonly unknown[]> = Pair extends unknown
  ? Extract<Literals<Pair[0]>, PropertyKey>
  : never;

/** `Keys` with their values. A key may also hold the value of a pair whose key is a `string` or the like. */
type WithValues<Keys, Pair extends readonly unknown[], Grouped> = {
  [Key in keyof Keys]: ValueOrGroup<ValueAt<ValuesByLiteral<Pair>, Key> | OpenPairs<Pair>[1], Grouped>;
} & {};

/** The values by their literal keys. */
type ValuesByLiteral<Pair extends readonly unknown[]> = { [Each in Pair as LiteralKeys<Each>]: Each[1] };

/** The pairs whose key is no literal. */
// OpenPairs<['a', 1] | [number, 2]> is [number, 2].
type OpenPairs<Pair extends readonly unknown[]> = Pair extends unknown ? OpenPair<Pair[0], Pair[1]> : never;

/** One pair of `OpenPairs`. `any` counts as `string`, and so does a branded literal, which can be no index signature. */
type OpenPair<Key, Value> = Key extends unknown
  ? [Literals<Key>] extends [never]
    ? [
        unknown extends Key ? string : [keyof Record<Key & PropertyKey, 0>] extends [never] ? string : Key,
        Value,
      ]
    : never
  : never;

/** What a key holds: the value, or a non-empty list of them. */
type ValueOrGroup<Value, Grouped> = Grouped extends true ? [Value, ...Value[]] : Value;
