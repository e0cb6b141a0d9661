import type { Callable, Keyless, NotAny, Primitive, Stage, StillA } from '@exactkit/shared-types';
import type { Narrowed } from './narrowed.js';

/**
 * Whether a value is not `null` and its `typeof` is `'object'`, arrays included. An unknown value can then
 * be read with any key, where `typeof` gives `object`, which has none.
 *
 * @param value - Any value.
 * @returns Whether it is an object.
 *
 * @example
 * ```ts
 * const data: unknown = JSON.parse('{ "port": 80 }');
 *
 * const port = isObject(data) && isNumber(data.port) ? data.port : 0;
 * port; // => 80
 * ```
 */
export function isObject<Value, Constraint = Value, Call extends string = 'call'>(
  value: Value,
): value is ObjectMembers<Value> & StillA<Value, Call> {
  return typeof value === 'object' && value !== null;
}

/** The members that are objects. */
type ObjectMembers<Value> = Value extends unknown
  ? { known: ObjectPart<NotAny<Value>>; generic: Value & Record<PropertyKey, unknown> }[Stage<
      ObjectPart<NotAny<Value>>
    >]
  : never;

/** A member that also admits functions or primitives stays in the false branch. */
type ObjectPart<Member> = Member extends Primitive | Callable
  ? never
  : [Extract<Primitive, Member> | Keyless<Member>] extends [never]
    ? Member
    : Narrowed<Member, [], Record<PropertyKey, unknown>, never>;
