import type { HiddenEntries, Stage } from '@exactkit/shared-types';
import type { PresentValue } from '@exactkit/types';

/** A `[key, value]` pair of `Object.entries`. Generic code may index the object with the key, as after `for…in`. */
export type OwnEntry<Source> = {
  known: ListedEntries<Source>;
  generic: ListedEntries<Source> & [keyof Source & string, Source[keyof Source]];
}[Stage<Source>];

/** A key of `Object.keys`. */
export type OwnKey<Source> = {
  known: ListedEntries<Source>[0];
  generic: ListedEntries<Source>[0] & keyof Source & string;
}[Stage<Source>];

/** A `[key, value]` pair for each key that `Object.keys` may list, spelt as it spells them. */
// ListedEntries<{ a: true; 1: false }> is ['a', true] | ['1', false].
type ListedEntries<Source> = Source extends readonly unknown[]
  ? [`${number}`, Source[number]] | PairsAt<Source, Exclude<keyof Source, keyof unknown[] | `${number}`>>
  : [keyof Source] extends [never]
    ? [string, unknown]
    : PairsAt<Source, keyof Source> | (string extends keyof Source ? never : HiddenEntries<Source>);

/** Symbols are not listed. Beside `string`, the compiler names `number` too, which would only repeat it. */
type PairsAt<Source, Key extends keyof Source> = Key extends string
  ? [TextOf<Key>, PresentValue<Source, Key>]
  : Key extends number
    ? string extends keyof Source
      ? never
      : [`${Key}`, PresentValue<Source, Key>]
    : never;

/** A member of an enum as its value. A branded key stays as it is. */
type TextOf<Key extends string> = Key extends object ? Key : `${Key}`;
