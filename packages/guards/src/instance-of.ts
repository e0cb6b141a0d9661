import { wrongKind } from '@exactkit/errors';
import type { IfKnown, NotAny, StillA } from '@exactkit/shared-types';
import type { MixedMembers } from './internal/mixed-members.js';
import type { PredicateType } from './internal/predicate-types.js';
import type { IsIdentical } from './internal/is-identical.js';
import type { Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';
import type { InferConstraint } from './internal/subject.js';

/**
 * A guard from `instanceof`. It is one-way: a value may have a class's type and not be its instance, as a
 * `RangeError` has the type `TypeError`, and a `Date` from another realm the type `Date`.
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
export function instanceOf<
  Class extends { readonly prototype: unknown; readonly [Symbol.hasInstance]: unknown },
>(type: Class): InstanceGuard<Constructed<Class>, Class['prototype']>;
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
type Constructed<Class> = Class extends abstract new (...args: never) => infer Instance
  ? Instance
  : Class extends { prototype: infer Instance }
    ? unknown extends Instance
      ? object
      : Instance
    : never;

/**
 * The constructor gives a generic class `unknown` for its type arguments, and the prototype gives it `any`.
 * A constructor may also promise more than every instance has, as that of `Uint8Array` does of its buffer.
 */
type InstanceGuard<Instance, Prototype> = unknown extends Prototype
  ? OneWayGuard<Instance>
  : IsIdentical<Instance, Prototype> extends true
    ? OneWayGuard<Instance>
    : [Prototype] extends [Instance]
      ? GenericClassGuard<Instance, Prototype>
      : OneWayGuard<Prototype>;

/** A one-way guard under which a member that is of the class already keeps its type arguments. */
type GenericClassGuard<Instance, Prototype> = {
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value & InferConstraint<Constraint, Call>,
  ): value is PredicateType<
    Value,
    [],
    // An `Extract` that is still generic would stall the compiler at the next check of the same value.
    Instance | IfKnown<Extract<NotAny<Value>, Prototype>, never, Call>,
    never,
    MixedMembers<Value, Constraint, Call>
  > &
    StillA<Value, Call>;
  readonly ' ~oneWay'?: [Instance, never];
  readonly ' ~class'?: Prototype;
};
