import type { Caller } from '@exactkit/shared-types';
import { describe } from './describe.js';
import { failure } from './failure.js';

/** The error for a value of the wrong kind. `where` reads on from the value: ` at index 3`. */
export function wrongKind(caller: Caller, expected: string, value: unknown, where = ''): TypeError {
  return unexpected(caller, expected, describe(value) + where);
}

/** The same error, for a key or a tag: `got` is the text for it. */
export function unexpected(caller: Caller, expected: string, got: string): TypeError {
  return failure(TypeError, caller, `expected ${expected}, got ${got}`);
}
