import type { Ensure } from '@exactkit/types';
import type { OneWay } from './internal/one-way.js';
import type { Callable, Keyless, NotAny, Primitive } from './internal/kinds.js';

/**
 * Whether a value is not `null` and its `typeof` is `'object'`, arrays included. An unknown value can then
 * be read with any key, where `typeof` gives `object`, which has none.
 *
 * @example
 * ```ts
 * const data: unknown = JSON.parse('{ "port": 80 }');
 *
 * const port = isObject(data) && isNumber(data.port) ? data.port : 0;
 * port; // => 80
 * ```
 */
export function isObject<Value>(value: Value): value is Objects<Value> {
  return typeof value === 'object' && value !== null;
}

/** The members that are objects. */
type Objects<Value> = Value extends unknown ? Ensure<ObjectPart<NotAny<Value>>, Value & Indexable> : never;

/** A member that also admits functions or primitives stays in the false branch. */
type ObjectPart<Member> = Member extends Primitive | Callable
  ? never
  : [Extract<Primitive, Member> | Keyless<Member>] extends [never]
    ? Member
    : OneWay<Member & Indexable, Member>;

/** Can be read with any key. */
type Indexable = Record<PropertyKey, unknown>;
