export { checkModule } from './check-module.js';
export { loadApi, tsc, versions, type ApiVersion, type Version } from './compilers.js';
export { root, run, type Outcome } from './run.js';
export { execute } from './execute.js';
export { instrument, runSample, statesResult } from './run-sample.js';
