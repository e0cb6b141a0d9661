import type { IfKnown, IsGeneric } from '@exactkit/shared-types';
import type { Narrowed } from '../../narrowed.js';
import type { Candidates } from '../candidates.js';
import type { Steps } from '../steps.js';
import type { Proved } from './proved.js';

/**
 * `Proved`, for a check on a property. With `Pet extends Cat | Dog`, the false branch is `Dog` only if the predicate
 * names `Cat` (quirk: read-as-constraint). So a check that `Splits` the constraint narrows that. `filter` needs a
 * subtype of its items, so a `with…` guard passes `Value` as `Own`.
 */
export type ProvedAt<Value, Path extends Steps, Target, Sure, Constraint, Call, Own = unknown> =
  IsGeneric<Value, Call> extends true
    ? Splits<Constraint & {}, Path, Target, Call> extends true
      ? Own & Narrowed<Constraint, Path, Target, Sure>
      : Proved<Value, Path, Target, Sure, Call>
    : Narrowed<Value, Path, Target, Sure>;

/** Whether the key or the tag rules out some members of a known `Constraint`, but not all. */
// Splits<Dot | Bar, ['length'], unknown, Call> is true, and Splits<Dot | Bar, ['kind'], {}, Call> is false.
type Splits<
  Constraint,
  Path extends Steps,
  Target,
  Call,
  Left = IfKnown<Candidates<Constraint, Path, Target>, never, Call>,
> = [Left] extends [never] ? false : [Constraint] extends [Left] ? false : true;
