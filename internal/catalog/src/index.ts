export { parseComment, type Comment } from './comment.js';
export { examplesOf, exportsOf, type Declaration, type Export } from './exports.js';
export { packagesIn, type Package } from './packages.js';
