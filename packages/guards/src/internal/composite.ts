import type { Explaining } from '@exactkit/shared-types';

/**
 * Gives `check` what an error needs: what it expects, and perhaps where a value fails. Neither is worked out before a
 * failure, since a guard is often built anew at each call.
 */
export function explained(
  check: Explaining,
  expected: () => string,
  findFault?: Explaining['findFault'],
): Explaining {
  check.expected = { toString: expected };
  check.findFault = findFault;
  return check;
}

/** A guard from its search for a fault, so that the check and its explanation cannot disagree. */
export function composite(
  expected: () => string,
  findFault: NonNullable<Explaining['findFault']>,
): Explaining {
  return explained((value) => !findFault(value), expected, findFault);
}
