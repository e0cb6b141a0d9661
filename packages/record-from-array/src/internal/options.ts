import { checkOption } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** The options that every reducer takes. */
export type RecordOptions = {
  /** Gives the result no prototype, so that a look-up by an untrusted string such as `'constructor'` finds nothing. */
  readonly nullPrototype?: boolean | undefined;
};

/** The option of the reducers in which a key holds one item. */
export type DuplicateOptions = {
  /** Which item a repeated key keeps: the `'last'`, which is the default, or the `'first'`. `'throw'` gives a `RangeError`. */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined;
};

/** The options of the reducers into a record in which a key holds one item. */
export type SingleOptions = RecordOptions & DuplicateOptions;

/** Which item a repeated key keeps. */
export function onDuplicateOf(
  caller: Caller,
  options: DuplicateOptions | undefined,
): 'last' | 'first' | 'throw' {
  checkOption(caller, options, 'onDuplicate', ['last', 'first', 'throw']);
  return options?.onDuplicate ?? 'last';
}
