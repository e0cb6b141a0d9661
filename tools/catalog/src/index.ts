export { commentOf, firstSentence, type Comment } from './comment.js';
export {
  declaredIn,
  examplesOf,
  exportsOf,
  isPhantomParameter,
  withImport,
  type Declared,
} from './exports.js';
export { installLines, isPublished, tarballOf } from './install-lines.js';
export { libraries, packages, type Package } from './packages.js';
export { git, lastRelease, releaseAt, releasedCommits, type Release } from './releases.js';
