/**
 * Every way to write the property `Key`: `1` and `'1'` are one key of an object, as are an enum member
 * and its value.
 *
 * @example
 * ```ts
 * const keys: Spellings<1>[] = [1, '1'];
 * ```
 */
export type Spellings<Key> = Key extends string | number ? Key | `${Key}` | NumberSpelt<`${Key}`> : Key;

/** The number that prints as `Text`. `'01'` parses as a number but is not how one prints. */
type NumberSpelt<Text> = Text extends `${infer Value extends number}`
  ? `${Value}` extends Text
    ? Value
    : never
  : never;
