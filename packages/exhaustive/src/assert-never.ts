import { wrongKind } from '@exactkit/errors';

/**
 * Ends a `switch` or a chain of `if`s. It compiles only if every member was handled before it.
 *
 * @throws TypeError, showing the value, if one that breaks its type arrives at run time.
 *
 * @example
 * ```ts
 * function waitAt(light: 'red' | 'green'): number {
 *   if (light === 'red') return 30;
 *   if (light === 'green') return 0;
 *   return assertNever(light);
 * }
 * ```
 */
export function assertNever(value: never): never {
  throw wrongKind('assertNever', 'no value to be left', value);
}
