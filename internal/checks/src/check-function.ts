import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/** Throws unless `callback` is a function, whether or not it would have been called. */
export function checkFunction(
  caller: Caller,
  callback: unknown,
  role = '',
): asserts callback is (...args: unknown[]) => unknown {
  if (typeof callback !== 'function') throw wrongKind(caller, 'a function', callback, role && ` for ${role}`);
}
