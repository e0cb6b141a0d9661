export { checkEntry } from './check-entry.js';
export { checkFunction } from './check-function.js';
export { checkIterable } from './check-iterable.js';
export { checkKey, checkKeys, isKey } from './check-key.js';
export { checkObject } from './check-object.js';
export { checkOption } from './check-option.js';
export { describe } from './describe.js';
export { ownArgument } from './own-argument.js';
export { wrongKind } from './wrong-kind.js';
