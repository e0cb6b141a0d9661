import { checkIterable } from '@exactkit/checks';

/**
 * Compares a list with the values that it should hold, at run time, and finds those that are missing, duplicated or
 * unexpected.
 *
 * Each is reported once, in the order met. Values are compared as a `Set` compares them. A value that is no member is
 * `unexpected` however often it comes.
 *
 * @param members - What the list should hold, each once.
 * @param values - The list to check.
 * @returns The `missing`, `repeated` and `unexpected` values. All three are empty if the list is right.
 *
 * @example
 * ```ts
 * const faults = checkCoverage(['top', 'left'], ['top', 'top', 'under']);
 * faults; // => { missing: ['left'], repeated: ['top'], unexpected: ['under'] }
 * ```
 */
export function checkCoverage<const Member, Value>(
  members: Iterable<Member>,
  values: Iterable<Value>,
): { missing: Member[]; repeated: Member[]; unexpected: Value[] };
export function checkCoverage(
  members: Iterable<unknown>,
  values: Iterable<unknown>,
): Record<'missing' | 'repeated' | 'unexpected', unknown[]> {
  const expected = new Set(checkIterable({ checkCoverage }, members));
  const missing = new Set(expected);
  const repeated = new Set();
  const unexpected = new Set();
  for (const value of checkIterable({ checkCoverage }, values)) {
    if (!missing.delete(value)) (expected.has(value) ? repeated : unexpected).add(value);
  }
  return { missing: [...missing], repeated: [...repeated], unexpected: [...unexpected] };
}
