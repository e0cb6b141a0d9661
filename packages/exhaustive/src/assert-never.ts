import { describeTag, failure, oneLine, unexpected, wrongKind } from '@exactkit/checks';

/**
 * Makes a `switch` exhaustive: put it in the `default` case, which should be unreachable. It compiles only if every
 * member of the union was handled before it. It can end a chain of `if`s too.
 *
 * @param value - The value that was switched on. Its type must be `never` here.
 * @param message - Your own wording for the error, as a string. The value is shown after it.
 * @returns Never: it always throws.
 * @throws TypeError, showing the value or its tag, if one that does not match its type arrives at run time.
 *
 * @example
 * ```ts
 * function waitAt(light: 'red' | 'green'): number {
 *   if (light === 'red') return 30;
 *   if (light === 'green') return 0;
 *   return assertNever(light, 'no wait for this light');
 * }
 * ```
 */
export function assertNever(value: never, message?: string): never;
export function assertNever(value: unknown, message?: unknown): never {
  if (message === undefined) throw unexpected({ assertNever }, 'no value to be left', describeTag(value));
  if (typeof message !== 'string') throw wrongKind({ assertNever }, 'a string', message, ' for the message');
  throw failure(TypeError, { assertNever }, `${oneLine(message, 200)}, got ${describeTag(value)}`);
}
