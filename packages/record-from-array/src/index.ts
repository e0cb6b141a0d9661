// Without the name `CertainElements`, a declaration file spells it out for every generic list.
export type { CertainElements } from '@exactkit/types';
export { countBy } from './count-by.js';
export { entriesOf } from './entries-of.js';
export { fromEntries } from './from-entries.js';
export { fromKeys } from './from-keys.js';
export { fromRows } from './from-rows.js';
export { groupBy } from './group-by.js';
export { groupToMap } from './group-to-map.js';
export { keyBy } from './key-by.js';
export { keyToMap } from './key-to-map.js';
export { keysOf } from './keys-of.js';
export { mapValues } from './map-values.js';
export type { RecordFrom } from './record-from.js';
export { reduceBy } from './reduce-by.js';
export { requireKeys, type WithRequiredKeys } from './require-keys.js';
export { toMap } from './to-map.js';
export { toRecord } from './to-record.js';
