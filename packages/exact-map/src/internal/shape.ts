import type { Stage } from '@exactkit/shared-types';
import type { EveryOf } from '@exactkit/types';

/** A `[key, value]` pair for each property of `Shape`. */
// EntryOf<{ a: 1; b: 2 }> is ['a', 1] | ['b', 2].
export type EntryOf<Shape, Key extends keyof Shape = keyof Shape> = {
  [Each in Key]-?: [Each, Shape[Each]];
}[Key];

/** What may be written under `Key`: a value that suits every key that it may be, or `Shape[Key]` if it is generic. */
// FieldToWrite<{ a: 1 | 2; b: 2 | 3 }, 'a' | 'b'> is 2.
export type FieldToWrite<Shape, Key extends keyof Shape> = {
  known: EveryOf<Key extends unknown ? [Shape[Key]] : never>;
  generic: Shape[Key];
}[Stage<Key | Shape>];

/** The entries of a `RecordMap`. */
export type ShapeEntries<Shape> = { readonly ' ~shape': Shape };
