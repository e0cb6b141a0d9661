export { execute } from './execute.js';
export { fencesIn, replaceFences } from './fences.js';
export { instrument, runSample } from './run-sample.js';
export { statesResult } from './stated-results.js';
