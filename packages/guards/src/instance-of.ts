import { wrongKind } from '@exactkit/checks';
import type { Callable, NotAny } from '@exactkit/shared-types';
import { expecting } from './internal/fault.js';
import type { Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';
import type { Refined } from './refined.js';

/**
 * Makes a guard that checks that a value is an instance of a class, such as a `Date` or an `HTMLInputElement`. Pass it
 * to `ensure` or `filter`.
 *
 * If it is false, the value keeps its type, because a value can have the type of a class without being an instance. A
 * `Date` from another frame is one example.
 *
 * @param type - A class.
 * @returns A guard for its instances.
 *
 * @example
 * ```ts
 * const isEvent = shape({ at: instanceOf(Date) });
 *
 * isEvent({ at: new Date() }); // => true
 * ```
 */
export function instanceOf<Class extends { prototype: unknown; [Symbol.hasInstance]: unknown }>(
  type: Class,
): InstanceGuard<Class, Class['prototype']>;
export function instanceOf(type: unknown): Check {
  if (typeof type !== 'function') throw wrongKind({ instanceOf }, 'a class', type);
  return guards.get(type) ?? newGuard(type);
}

/** The guard of each class. `instanceOf` is often written inline, and a look-up is faster than a new guard. */
const guards = new WeakMap<Callable, Check>();

function newGuard(type: Callable): Check {
  const isInstance: Check = (value) => {
    try {
      return value instanceof type;
    } catch {
      return false;
    }
  };
  guards.set(type, isInstance);
  return expecting(`an instance of ${type.name || 'a class'}`, isInstance);
}

/**
 * A guard for the instances of `Class`. The constructor gives a generic class `unknown` for its type arguments, and
 * the prototype gives it `any`. A constructor may also promise more than every instance has, as that of `Uint8Array`
 * does of its buffer.
 */
type InstanceGuard<
  Class,
  Prototype,
  // `prototype` serves where the constructor is private.
  Instance = Class extends abstract new (...args: never) => infer Made ? Made : NotAny<Prototype> & {},
> = unknown extends Prototype
  ? OneWayGuard<Instance>
  : ClassGuard<[Prototype] extends [Instance] ? Instance : Prototype, Prototype>;

/**
 * The guard that `instanceOf` returns. It keeps type arguments, so a `Box<string> | null` becomes a `Box<string>`. It
 * is exported only so that your declaration files can name it, so let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const isMap = instanceOf(Map); // A `ClassGuard`.
 * ```
 */
export interface ClassGuard<Instance, Prototype> {
  /** Whether `value` passes. */
  <Value>(
    value: Value,
  ): value is Refined<Value, Instance | Extract<NotAny<Value>, Prototype>, never, Value & Instance>;
  /** Never set. It carries the claims to the guards built from this one. */
  readonly ' ~oneWay'?: [Instance, never];
  /** Never set. It carries the class to them. */
  readonly ' ~class'?: Prototype;
}
