import { describe, failure, faultIn, wrongKind } from '@exactkit/checks';
import type { Caller, Explaining } from '@exactkit/shared-types';
import { checkGuard } from './check-guard.js';
import { expectation } from './expectation.js';
import { labelText } from './label.js';

/** Throws unless `value` passes `guard`. The error names `caller`, the first part that fails, and what was expected there. */
export function passOrExplain(caller: Caller, value: unknown, guard: Explaining, label: unknown): void {
  checkGuard(caller, guard);
  if (typeof label !== 'string' && typeof label !== 'function')
    throw wrongKind(caller, 'a string or a function', label, ' for the label');
  if (!guard(value)) throw failure(TypeError, caller, explain(value, guard, labelText(label)));
}

function explain(value: unknown, outer: Explaining, label: string): string {
  const { path, found, isMissing, guard } = faultIn(value, outer);
  const what = isMissing ? 'missing value' : `unexpected ${describe(found)}`;
  return `${what} at ${label}${path}, expected ${expectation(guard)}`;
}
