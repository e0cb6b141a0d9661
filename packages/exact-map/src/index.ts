// A generic function's declaration file needs the names `CertainElements` and `Unbranded`.
export type { Unbranded } from '@exactkit/shared-types';
export type { CertainElements } from '@exactkit/types';
export { appendOnlyMap, type AppendOnlyMap } from './append-only-map.js';
export type {
  AllValues,
  ExtractExactEntry,
  ExtractExactKeyMapGenerics,
  KeysOfEntries,
  ValueOfKey,
} from './entry-types.js';
export type { Entry, Es, Tuple } from './entry.js';
export { ExactKeyMap, type NormalizeValue } from './exact-key-map.js';
export { exactMap, type ExactMap } from './exact-map.js';
export { getIf } from './get-if.js';
export { getOrElse } from './get-or-else.js';
export { getOrInsertComputed } from './get-or-insert-computed.js';
export { getOrInsert } from './get-or-insert.js';
export { getOrThrow } from './get-or-throw.js';
export { guarded } from './guarded.js';
export type { ValueFor } from './internal/value-for-key.js';
export { isEntries } from './is-entries.js';
export { isEntry } from './is-entry.js';
export type { ReadableMap, WritableMap } from './map-kinds.js';
export { recordMap, type RecordMap } from './record-map.js';
export { totalMapFromKeys } from './total-map-from-keys.js';
export { totalMapOf, type TotalMapMaker } from './total-map-of.js';
export { totalMap, type TotalMap } from './total-map.js';
