import { expecting } from './internal/fault.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Checks that a value is an `Error`, with a string `name` and `message`. Unlike `instanceof`, it also knows errors
 * from another frame or a `vm` context.
 *
 * If it is false, the value keeps its type, because any object with those two fields has the type `Error`.
 *
 * @param value - Any value.
 * @returns Whether it is an error.
 *
 * @example
 * ```ts
 * const messageOf = (caught: unknown) => (isError(caught) ? caught.message : String(caught));
 * messageOf(new RangeError('too far')); // => 'too far'
 * ```
 */
export const isError = /* @__PURE__ */ expecting('an error', isNativeError) as OneWayGuard<Error>;

function isNativeError(caught: unknown): boolean {
  const value = caught as Partial<Error>;
  try {
    const isNative =
      value instanceof Error ||
      (Error as { isError?: (value: unknown) => boolean }).isError?.(value) ||
      (Object.prototype.toString.call(value) === '[object Error]' && !(Symbol.toStringTag in value));
    return isNative && typeof value.name === 'string' && typeof value.message === 'string';
  } catch {
    return false;
  }
}
