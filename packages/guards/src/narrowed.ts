import type { NotAny, OneWay, Primitive, Stage, Without } from '@exactkit/shared-types';
import type { Candidates } from './internal/candidates.js';
import type { Judged } from './internal/judged.js';
import type { GenericStage, Nested, ReadonlyNested } from './internal/nested.js';
import type { AlwaysPassing, PassingMembers, Steps } from './internal/passing-members.js';

/**
 * What a guard says of `Value`: there is a `Target` at the end of `Path`. Only the members that always
 * hold a `Sure` there leave the false branch. You meet this name in generic code, where the compiler
 * cannot work the type out yet.
 *
 * @example
 * ```ts
 * type Titled<Item> = Narrowed<Item, ['title'], string>;
 *
 * const titleOf = <Item>(item: Titled<Item>): string => item.title;
 * ```
 */
export type Narrowed<Value, Path extends Steps, Target, Sure = Target> = {
  known: NarrowedKnown<NotAny<Value>, Path, Target, Sure>;
  partlyGeneric: Value & ReadonlyNested<Path, Target>;
  // Naming the members of the constraint here would square their number with each further check.
  generic: Value & Nested<Path, Target> & Judged<Path>;
  unrefined: Value & Judged<Path>;
}[StageOf<Value, Path, Target, Sure>];

/** A `Value` that is no type parameter may still have one in a property, and `Target` may be one. */
type StageOf<Value, Path extends Steps, Target, Sure> = {
  known: Stage<NarrowedKnown<NotAny<Value>, Path, Target, Sure>, 'partlyGeneric'>;
  generic: GenericStage<Value, Path, Target>;
}[Stage<Value>];

/**
 * The `Certain` members stay as they are, and the others that may pass are refined. If there are none, the value is
 * taken to have more than its type says, as with `in`.
 */
// NarrowedKnown<{ kind: 'cat' } | { kind: 'dog' }, ['kind'], 'cat', 'cat'> is { kind: 'cat' }.
type NarrowedKnown<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Possible = Candidates<Value, Path, Target>,
  Certain = SureMembers<Possible, Path, Sure>,
  Members = Certain | RefinedMembers<Without<Possible, Certain>, Path, Target>,
> = [Members] extends [never]
  ? OneWay<Exclude<Value, Primitive> & ReadonlyNested<Path, Target>, Value>
  : Members;

/** The members that may pass or fail, refined, and kept in the false branch. */
type RefinedMembers<Unsure, Path extends Steps, Target> = [Unsure] extends [never]
  ? never
  : OneWay<PassingMembers<Unsure, Path, Target>, Unsure>;

/** With no `Sure` type nothing always passes, not even a property that can hold nothing. */
type SureMembers<Value, Path extends Steps, Sure> = [Sure] extends [never]
  ? never
  : AlwaysPassing<Value, Path, Sure>;
