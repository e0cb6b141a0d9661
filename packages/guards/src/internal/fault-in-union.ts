import { describe } from '@exactkit/checks';
import { fault, faultIn, type Mismatch } from './fault.js';
import type { Check } from './read-property.js';

/** Why `value` failed every one of `guards`. It follows the member that the tags pick, or the only one of that kind. */
export function faultInUnion(value: unknown, guards: readonly Check[]): Mismatch {
  const faults = guards.map((guard) => faultIn(value, guard));
  // A member that found a fault inside the value is of the value's kind.
  const inside = faults.filter(({ where }) => where);
  if (inside.length === 0) return fault(either(faults.map(({ expected }) => expected)), describe(value));

  const fit = Math.max(...inside.map((each) => each.fit ?? 0));
  const best = inside.filter((each) => (each.fit ?? 0) === fit);
  const [first] = best;
  if (best.some(({ where }) => where !== first.where))
    return fault(either(best.map(({ expected, where }) => `${expected} at ${where}`)), describe(value));

  // A tag that no member has is at fault in all of them.
  const samePlace = inside.filter(({ where }) => where === first.where);
  return { ...first, expected: either(samePlace.map(({ expected }) => expected)) };
}

function either(choices: string[]): string {
  return [...new Set(choices)].join(' or ') || 'nothing';
}
