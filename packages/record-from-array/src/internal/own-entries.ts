import type { HiddenKeys, Stage } from '@exactkit/shared-types';
import type { Open, PresentValue } from '@exactkit/types';
import type { HalfOf } from '../lookup.js';

/**
 * A `[key, value]` pair that `entriesOf` gives. Generic code may index the object with the key, as after `for…in`.
 *
 * @example
 * ```ts
 * const entry: OwnEntry<{ port: number; host: string }> = ['port', 80];
 * ```
 */
export type OwnEntry<Source> = {
  known: ListedEntries<Source>;
  generic: ListedEntries<Source> & [keyof Source & string, Source[keyof Source]];
}[Stage<Source>];

/** A key of `Object.keys`. */
export type OwnKey<Source> = {
  known: KeyofIfSame<Source, ListedEntries<Source>[0]>;
  generic: ListedEntries<Source>[0] & keyof Source & string;
}[Stage<Source>];

/** `keyof Source` if that is the same literals as `Keys`. An enum that was taken apart has lost its name, which `keyof` keeps. */
type KeyofIfSame<Source, Keys> = [Keys, keyof Source, Open<Keys>] extends [keyof Source, Keys, never]
  ? keyof Source
  : Keys;

/** A `[key, value]` pair for each key that `Object.keys` may list, spelt as it spells them. A `Lookup` lists no absent key. */
// ListedEntries<{ a: true; 1: false }> is ['a', true] | ['1', false].
type ListedEntries<Source> = Source extends readonly unknown[]
  ? [`${number}`, Source[number]] | PairsAt<Source, Exclude<keyof Source, keyof unknown[] | `${number}`>>
  : HalfOf<Source> extends 'miss'
    ? never
    : [keyof Source] extends [never]
      ? [string, unknown]
      : PairsAt<Source, keyof Source> | (string extends keyof Source ? never : HiddenEntries<Source>);

/** Symbols are not listed. Beside `string`, the compiler names `number` too, which would only repeat it. */
type PairsAt<Source, Key extends keyof Source> = Key extends string
  ? [Key, PresentValue<Source, Key>]
  : Key extends number
    ? string extends keyof Source
      ? never
      : [`${Key}`, PresentValue<Source, Key>]
    : never;

/** The entries under the keys that `keyof Source` does not spell. */
// For `enum Level { Low, High }`, HiddenEntries<typeof Level> is ['0', 'Low'] | ['1', 'High'].
type HiddenEntries<Source> =
  HiddenKeys<Source> extends never
    ? never
    : number extends keyof Source
      ? [HiddenKeys<Source>, Source[number & keyof Source]]
      : ReverseEntries<Source, keyof Source>;

/** The `value: name` pair of each numeric member. */
type ReverseEntries<Enum, Name extends keyof Enum> = Name extends unknown
  ? Enum[Name] extends infer Value extends number
    ? [`${Value}`, Name]
    : never
  : never;
