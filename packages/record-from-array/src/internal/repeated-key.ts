import { describeKey, failure } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import type { DuplicateOptions } from './options.js';

/** The error for a key that comes a second time. */
export function repeatedKey(
  caller: Caller,
  key: unknown,
  index: number,
  options: DuplicateOptions | undefined,
): RangeError {
  const advice = options?.onDuplicate
    ? ''
    : ", with a different value. To keep one, set onDuplicate to 'first' or 'last'";
  return failure(RangeError, caller, `repeated key ${describeKey(key)} at index ${index}${advice}`);
}
