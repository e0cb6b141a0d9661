import type { PresentValue } from '@exactkit/types';

/** A `[key, value]` pair for each key that `Object.keys` may list, spelt as it spells them. */
export type Listed<Source> = Source extends readonly unknown[]
  ? [`${number}`, Source[number]]
  : [keyof Source] extends [never]
    ? [string, unknown]
    : PairsAt<Source, keyof Source>;

/** Symbols are not listed. Beside `string`, the compiler names `number` too, which would only repeat it. */
type PairsAt<Source, Key extends keyof Source> = Key extends string
  ? [`${Key}`, PresentValue<Source, Key>]
  : Key extends number
    ? string extends keyof Source
      ? never
      : [`${Key}`, PresentValue<Source, Key>]
    : never;
