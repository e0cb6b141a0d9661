import type { Ensure } from '@exactkit/types';
import type { Entry, Es } from '../entry.js';
import type { NormalizeValue } from '../entry-types.js';
import type { ExactMap } from '../exact-map.js';
import type { KeyHint } from './initial.js';

/** The same tuple or array, with each value normalised. */
export type NormalizedEntries<Entries extends Es<Entry>> = Ensure<
  { [Position in keyof Entries]: NormalizedEntry<Entries[Position]> },
  Es<Entry>
>;

/** One entry of `NormalizedEntries`. */
type NormalizedEntry<Pair> = Pair extends Entry ? [Pair[0], NormalizeValue<Pair[1]>] : never;

/** An entry for the constructor, whose value may be an entry list or a map made from one already. */
export type NestedEntry<Pair> = Pair extends Entry
  ? readonly [Pair[0], Pair[1] | NormalizeValue<Pair[1]>]
  : never;

/** An `ExactKeyMap` of these entries as a native map, at any depth. */
export type Native<Entries extends Es<Entry>> = ExactMap<Es<NativeEntry<NormalizedEntries<Entries>[number]>>>;

/** One entry of `Native`. */
type NativeEntry<Pair> = Pair extends Entry ? [Pair[0], NativeValue<Pair[1]>] : never;

/** One value of `Native`. */
type NativeValue<Value> = Value extends {
  readonly ' ~declared': [infer Entries extends Es<Entry>] | undefined;
}
  ? Native<Entries>
  : Value;

/** Any entry. The nested list makes the compiler keep the literal keys of an inline list at any depth. */
export type NestedHint = readonly [KeyHint, {} | null | undefined | readonly NestedHint[]];
