import type { ValueAt } from '@exactkit/shared-types';
import type { Literals, Open, Overlapping, Spellings, WhileGeneric } from '@exactkit/types';

/**
 * The record that `[key, value]` pairs make, when only the `Certain` keys are sure to be set. Other
 * literal keys are optional, and keys such as `string` give an index signature. You meet this name in generic code,
 * where the compiler cannot work the type out yet and knows it only as `Bound`. With `Grouped`, each key
 * holds a non-empty list of its values.
 *
 * @example
 * ```ts
 * const sizes: RecordFrom<['s', 1] | ['m', 2], 's'> = { s: 1 };
 * ```
 */
export type RecordFrom<Pair extends readonly unknown[], Certain = never, Bound = unknown, Grouped = false> =
  // This is `Ensure`, written out: a declaration file names an unresolved type after the alias that holds it.
  [KnownRecord<Pair, Certain, Grouped>] extends [
    infer Result extends WhileGeneric<KnownRecord<Pair, Certain, Grouped>, Bound>,
  ]
    ? Result
    : never;

/** One mapped type is enough when every key is certain. */
// KnownRecord<['a', 1] | ['b', 2], 'a', false> is { a: 1; b?: 2 }.
type KnownRecord<Pair extends readonly unknown[], Certain, Grouped> = [Pair[0], Open<Pair[0]>] extends [
  Certain,
  never,
]
  ? { [Each in Pair as Extract<Each[0], PropertyKey>]: ValueOrGroup<Each[1], Grouped> }
  : WithValues<
      KeysWithModifiers<LiteralKeys<Pair>, Spellings<Certain>, OpenPairs<Pair>[0]>,
      Pair,
      OpenPairs<Pair>,
      Grouped
    >;

/**
 * The keys of the record, each with the modifier of the property that it is remapped from. An intersection of
 * three types would do, but TypeScript 5.0 mixes `Object`'s own members into keys such as `toString`.
 */
// KeysWithModifiers<'a' | 'b', 'a', never> is { a: 0; b?: 0 }.
type KeysWithModifiers<Literal, Certain, Loose> = {
  [
    Kind in keyof KeyKinds as Extract<
      {
        certain: Extract<Literal, Certain>;
        other: Exclude<Literal, Certain>;
        open: Loose & PropertyKey;
      }[Kind],
      PropertyKey
    >
  ]: 0;
};

/** Taken pair by pair, since in `Pair[0]` an open key swallows the literals of its kind. */
type LiteralKeys<Pair extends readonly unknown[]> = Pair extends unknown ? Literals<Pair[0]> : never;

/** The kinds of key. */
type KeyKinds = { certain: 0; other?: 0; open: 0 };

/** Under a literal key may stand the value of any open key that could be it, and under an open key, any. */
type WithValues<Keys, Pair extends readonly unknown[], Loose extends readonly unknown[], Grouped> = {
  [Key in keyof Keys]: ValueOrGroup<
    Key extends Literals<Key>
      ? ValueAt<ValuesByLiteral<Pair>, Key & PropertyKey> | ValuesOfOverlappingKeys<Loose, Key>
      : ValuesOfOverlappingKeys<Pair, Key>,
    Grouped
  >;
} & {};

/** The values by their literal keys. */
type ValuesByLiteral<Pair extends readonly unknown[]> = {
  [Each in Pair as Extract<Literals<Each[0]>, PropertyKey>]: Each[1];
};

/** The pairs with an open key. */
// OpenPairs<['a', 1] | [number, 2]> is [number, 2].
type OpenPairs<Pair extends readonly unknown[]> = Pair extends unknown ? OpenPair<Pair[0], Pair[1]> : never;

/** A branded literal can be no index signature, so it counts as any text. `any` counts as any text too. */
type OpenPair<Key, Value> = Key extends unknown
  ? [Literals<Key>] extends [never]
    ? [
        unknown extends Key ? string : [keyof Record<Key & PropertyKey, 0>] extends [never] ? string : Key,
        Value,
      ]
    : never
  : never;

/** The values of the pairs whose key may be `Key`. */
// ValuesOfOverlappingKeys<[string, 1] | ['b', 2], 'a'> is 1.
type ValuesOfOverlappingKeys<Pair extends readonly unknown[], Key> = Pair extends unknown
  ? [Overlapping<Spellings<Pair[0]>, Spellings<Key>>] extends [never]
    ? never
    : Pair[1]
  : never;

/** What a key holds: the value, or a non-empty list of them. */
type ValueOrGroup<Value, Grouped> = Grouped extends true ? [Value, ...Value[]] : Value;
