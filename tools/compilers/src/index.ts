export { checkModule } from './check-module.js';
export { loadApi, testedVersions, tsc, versions, type ApiVersion, type Version } from './compilers.js';
export { consumerOptions, programMaker, projectIn, type Patch } from './program.js';
