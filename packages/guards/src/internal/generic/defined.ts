import type { Stage, Uninferred } from '@exactkit/shared-types';
import type { IsBounded, KnownMembers } from './constraint.js';

/**
 * `Value` without `undefined`. A type parameter that cannot be `null` gains none. The `Known` members of a union
 * constraint leave the false branch only if they fit the predicate (quirk: read-as-constraint).
 */
export type DefinedPart<
  Value,
  Constraint,
  Call,
  Known = KnownMembers<Constraint, Call>,
  Null = IsBounded<Value, {} | undefined, Call> extends true ? Extract<Known, null> : null,
> = [Extract<Known, {} | null>] extends [never] ? Value & ({} | Null) : Loosely<Value> & ({} | Null);

/**
 * `Value`. While that is generic, anything can be assigned to it, and it is still read as a `Value` (quirk: any-branch).
 * So `filter` finds the subtype of its items that it needs.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
type Loosely<Value> = Uninferred<Stage<Value>, Value> extends 'generic' ? any : Value;
