export { loadApi, tsc, versions, type ApiVersion, type Version } from './compilers.js';
export { root, run, type Outcome } from './run.js';
