export { execute } from './execute.js';
export { fencesIn, replaceFences } from './fences.js';
export { instrument, runSample, statesResult } from './run-sample.js';
