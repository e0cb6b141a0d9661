import type { AnyKeyOf } from './any-key-of.js';
import type { Simplify } from './simplify.js';

/**
 * A union in which a value may have the keys of only one member. In a plain union a value may mix the keys of several,
 * and you can read a property only if every member has it.
 *
 * @example
 * ```ts
 * type Query = Exclusive<{ name: string } | { sql: string }>;
 *
 * const text = (query: Query): string => (query.name !== undefined ? query.name : query.sql);
 * ```
 */
export type Exclusive<Union> = WithoutOtherKeys<Union, AnyKeyOf<Extract<Union, object>>>;

/** Each object in `Member`, closed against those of `Keys` that are not its own. */
type WithoutOtherKeys<Member, Keys extends PropertyKey> = Member extends object
  ? Simplify<Member & { [_ in Exclude<Keys, keyof Member>]?: never }>
  : Member;
