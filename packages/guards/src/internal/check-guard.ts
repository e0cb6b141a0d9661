import { wrongKind } from '@exactkit/errors';
import type { Check } from './read.js';

/** Returns `guard`, or throws while a guard is being built, so that the built one need not. */
export function checkGuard(caller: string, guard: unknown, position?: PropertyKey): Check {
  if (typeof guard !== 'function')
    throw wrongKind(caller, 'a guard', guard, position === undefined ? '' : ` at ${String(position)}`);
  return guard as Check;
}
