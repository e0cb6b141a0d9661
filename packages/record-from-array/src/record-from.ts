import type { Literals, Open, Overlapping, Simplify, Spellings, WhileGeneric } from '@exactkit/types';

/**
 * The record that `[key, value]` pairs make, when only the `Certain` keys are sure to be set. Other
 * literal keys are optional, and open keys give an index signature. You meet this name in generic code,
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
  [Exact<Pair, Certain, Grouped>] extends [
    infer Result extends WhileGeneric<Exact<Pair, Certain, Grouped>, Bound>,
  ]
    ? Result
    : never;

/** One mapped type is enough when every key is certain. */
type Exact<Pair extends readonly unknown[], Certain, Grouped> = [Pair[0], Open<Pair[0]>] extends [
  Certain,
  never,
]
  ? { [Each in Pair as Extract<Each[0], PropertyKey>]: Held<Each[1], Grouped> }
  : Mixed<Pair, Spellings<Certain>, OpenPairs<Pair>, Grouped>;

/** Under a literal key may stand the value of any open key that could be it, and under an open key, any. */
type Mixed<Pair extends readonly unknown[], Certain, Loose extends readonly unknown[], Grouped> = Simplify<
  {
    [Each in Pair as Extract<Literals<Each[0]>, Certain & PropertyKey>]: Held<
      Each[1] | Reaching<Loose, Each[0]>,
      Grouped
    >;
  } & {
    [Each in Pair as Exclude<Literals<Each[0]> & PropertyKey, Certain>]?: Held<
      Each[1] | Reaching<Loose, Each[0]>,
      Grouped
    >;
  } & { [Key in Loose[0] & PropertyKey]: Held<Reaching<Pair, Key>, Grouped> }
>;

/** The pairs with an open key. */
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
type Reaching<Pair extends readonly unknown[], Key> = Pair extends unknown
  ? [Overlapping<Spellings<Pair[0]>, Spellings<Key>>] extends [never]
    ? never
    : Pair[1]
  : never;

/** What a key holds: the value, or a non-empty list of them. */
type Held<Value, Grouped> = Grouped extends true ? [Value, ...Value[]] : Value;
