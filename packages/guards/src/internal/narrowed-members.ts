import type { NotAny, OneWay, Primitive, Without } from '@exactkit/shared-types';
import type { Candidates } from './candidates.js';
import type { AlwaysPassing, PassingMembers } from './passing-members.js';
import type { Nested, Steps } from './steps.js';

/**
 * `Narrowed` for a type with no type parameter in it: the members that may pass. If there are none, the value is
 * taken to have more than its type says, as with `in`.
 */
// NarrowedKnown<Dot | Bar, ['kind'], 'bar', 'bar'> is Bar.
export type NarrowedKnown<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Members = NarrowedMembers<Candidates<NotAny<Value>, Path, Target>, Path, Target, Sure>,
> = [Members] extends [never]
  ? OneWay<Exclude<NotAny<Value>, Primitive> & Nested<Path, Target>, NotAny<Value>>
  : Members;

/** The `Certain` members stay as they are. The others that may pass are refined, and kept in the false branch. */
export type NarrowedMembers<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Certain = SureMembers<Value, Path, Sure>,
  Unsure = Without<Value, Certain>,
> = [Unsure] extends [never] ? Certain : Certain | OneWay<PassingMembers<Unsure, Path, Target>, Unsure>;

/** With no `Sure` type nothing always passes, not even a property that can hold nothing. */
type SureMembers<Value, Path extends Steps, Sure> = [Sure] extends [never]
  ? never
  : AlwaysPassing<Value, Path, Sure>;
