import { describe, failure } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** The error for a key that comes a second time. */
export function repeatedKey(caller: Caller, key: unknown, index: number): RangeError {
  return failure(RangeError, caller, `repeated key ${describe(key)} at index ${index}`);
}
