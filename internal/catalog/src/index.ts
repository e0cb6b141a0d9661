export { parseComment, type Comment } from './comment.js';
export {
  examplesOf,
  exportsOf,
  isPhantomParameter,
  withImport,
  type Declaration,
  type Export,
} from './exports.js';
export { libraries, packagesIn, type Package } from './packages.js';
