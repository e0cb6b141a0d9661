import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/** Returns `source`, or throws an error that names `caller`. */
export function checkObject(caller: Caller, source: object): object {
  if (Object(source) !== source) throw wrongKind(caller, 'an object', source);
  return source;
}
