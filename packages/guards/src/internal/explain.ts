import { failure, oneLine } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import { checkGuard } from './check-guard.js';
import { faultIn, type Mismatch } from './fault.js';
import { checkLabel, labelled, type Label } from './label.js';
import type { Check } from './read-property.js';

/** Throws unless `value` passes `guard`. */
export function passOrExplain(caller: Caller, value: unknown, guard: Check, label: Label | undefined): void {
  checkGuard(caller, guard);
  if (label !== undefined) checkLabel(caller, label);
  if (guard(value)) return;
  const fault = faultIn(value, guard);
  throw labelled(label, (name) => failure(TypeError, caller, sentenceFor(fault, name)));
}

/** Such as `order.qty is a string, expected a number`. A long path keeps both of its ends. */
export function sentenceFor({ where, got, expected }: Mismatch, name = 'value'): string {
  const path = where.length > 190 ? `${where.slice(0, 90)}...${where.slice(-97)}` : where;
  return `${name}${path} is ${got}, expected ${oneLine(expected, 160)}`;
}
