export { checkEntry } from './check-entry.js';
export { checkIterable } from './check-iterable.js';
export { describe } from './describe.js';
export { wrongKind } from './wrong-kind.js';
