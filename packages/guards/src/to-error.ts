import { describe, startingAbove } from '@exactkit/checks';
import { absent, read } from './internal/read-property.js';
import { isError } from './is-error.js';

/**
 * Converts whatever a `catch` block caught to an `Error`, so that you can get its message. Use it in place of
 * `caught as Error`, since anything can be thrown.
 *
 * It never throws, and loses nothing. `ensure` would throw out of the handler.
 *
 * @param caught - Any value.
 * @returns An error as it is. Anything else becomes the `cause` of a new `Error`, whose message is that string, that
 * value's `message`, or a description of the value. An object's `name`, `stack` and other fields are copied to it.
 *
 * @example
 * ```ts
 * toError(new RangeError('too far')).message; // => 'too far'
 * toError({ name: 'AbortError', message: 'stopped' }).name; // => 'AbortError'
 * toError('timed out').cause; // => 'timed out'
 * ```
 */
export function toError(caught: unknown): Error {
  if (isError(caught)) return caught;
  const message = typeof caught === 'string' ? caught : read(caught, 'message');
  const text = typeof message === 'string' ? message : `${describe(caught)} was thrown`;
  const error = startingAbove(toError, new Error(text, { cause: caught }));
  for (const key of ['name', 'stack'] as const) {
    const given = read(caught, key);
    if (typeof given === 'string' && typeof caught === 'object') error[key] = given;
  }
  for (const key of fieldsOf(caught)) {
    const given = read(caught, key);
    // A key that every error has, such as `toString`, keeps the meaning that its type gives it.
    if (given !== absent && !(key in error)) Reflect.set(error, key, given);
  }
  return error;
}

/** The keys of an object. A list has items instead, and may have millions. */
function fieldsOf(caught: unknown): string[] {
  try {
    return typeof caught === 'object' && caught && !(Symbol.iterator in caught) ? Object.keys(caught) : [];
  } catch {
    return []; // A proxy refused to be read.
  }
}
