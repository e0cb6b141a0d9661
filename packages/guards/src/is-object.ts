import type { Callable, Keyless, NotAny, Primitive } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';
import { expecting } from './internal/fault.js';
import type { Refined } from './refined.js';

/**
 * Checks that a value is an object, and not `null`. Arrays count as objects. If it is true of an `unknown`, you can
 * read any key of it, where `typeof` gives `object`, which has no keys.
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
export const isObject = /* @__PURE__ */ expecting(
  'an object',
  (value) => typeof value === 'object' && value !== null,
) as <Value>(
  value: Value,
) => value is Ensure<ObjectPart<NotAny<Value>>, Value & Record<PropertyKey, unknown>>;

/** The members of a union that are objects. One that also admits functions or primitives stays in the false branch too. */
type ObjectPart<Member> = Member extends Primitive | Callable
  ? never
  : Extract<Primitive, Member> | Keyless<Member> extends never
    ? Member
    : Refined<Member, Record<PropertyKey, unknown>, never>;
