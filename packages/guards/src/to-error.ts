import { describe, startingAbove } from '@exactkit/checks';
import { read } from './internal/read-property.js';
import { isError } from './is-error.js';

/**
 * A caught value as an `Error`, in place of `caught as Error`. Anything can be thrown, and a handler that checked it with
 * `ensure` would throw in turn. This never throws, and loses nothing.
 *
 * @param caught - Any value.
 * @returns An error as it is. Anything else becomes the `cause` of a new `Error`, whose message is that string, that
 * value's `message`, or a description of the value.
 *
 * @example
 * ```ts
 * toError(new RangeError('too far')).message; // => 'too far'
 * toError({ code: 4001, message: 'declined' }).message; // => 'declined'
 * toError('timed out').cause; // => 'timed out'
 * ```
 */
export function toError(caught: unknown): Error {
  if (isError(caught)) return caught;
  const message = typeof caught === 'string' ? caught : read(caught, 'message');
  const text = typeof message === 'string' ? message : `${describe(caught)} was thrown`;
  return startingAbove(toError, new Error(text, { cause: caught }));
}
