import { describe } from '@exactkit/checks';

/** The error for a key that comes a second time. */
export function repeatedKey(caller: string, key: unknown, index: number): RangeError {
  return RangeError(`${caller}: repeated key ${describe(key)} at index ${index}`);
}
