export type { Missing, Repeated } from '@exactkit/types';
export { assertNever } from './assert-never.js';
export { checkCoverage } from './check-coverage.js';
export { enumKeys } from './enum-keys.js';
export { enumValues } from './enum-values.js';
export { exhaustiveArray } from './exhaustive-array.js';
export { exhaustiveArrayBy } from './exhaustive-array-by.js';
export { match } from './match.js';
export { matchBy } from './match-by.js';
