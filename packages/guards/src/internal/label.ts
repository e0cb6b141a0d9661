import { oneLine, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/**
 * A string that names the value in an error, or a function that receives our error and returns a string or an error of
 * your own.
 */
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
