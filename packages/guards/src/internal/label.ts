import { oneLine, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** What a failed check calls its value, or a function that gives that, or an error to throw in place of ours. */
export type Label = string | ((error: TypeError) => unknown);

export function checkLabel(caller: Caller, label: unknown): void {
  if (typeof label !== 'string' && typeof label !== 'function')
    throw wrongKind(caller, 'a string or a function', label, ' for the label');
}

/** What to throw. `errorFor` makes our own error, with or without a name for the value. */
export function labelled(label: Label | undefined, errorFor: (name?: string) => TypeError): unknown {
  const ours = errorFor();
  const given = typeof label === 'function' ? label(ours) : label;
  return typeof given === 'string' ? errorFor(oneLine(given, 200)) : (given ?? ours);
}
