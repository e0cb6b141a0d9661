import { wrongKind } from '@exactkit/errors';
import type { Check } from './internal/read.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * A guard from `instanceof`. It is one-way: a value may have a class's type and not be its instance, as a
 * `RangeError` has the type `TypeError`, and a `Date` from another realm the type `Date`.
 *
 * @example
 * ```ts
 * const isEvent = shape({ at: instanceOf(Date) });
 *
 * isEvent({ at: new Date() }); // => true
 * ```
 */
export function instanceOf<
  Class extends { readonly prototype: unknown; readonly [Symbol.hasInstance]: unknown },
>(type: Class): OneWayGuard<InstanceOf<Class>>;
export function instanceOf(type: unknown): Check {
  if (typeof type !== 'function') throw wrongKind('instanceOf', 'a class', type);
  return (value) => {
    try {
      return value instanceof type;
    } catch {
      return false;
    }
  };
}

/** `prototype` serves where the constructor is private. */
type InstanceOf<Class> = Class extends abstract new (...args: never) => infer Instance
  ? Instance
  : Class extends { prototype: infer Instance }
    ? unknown extends Instance
      ? object
      : Instance
    : never;
