import type { NotAny, OneWay, Primitive, Refine, Stage, Without } from '@exactkit/shared-types';
import type { Ensure, Literals } from '@exactkit/types';
import type { Candidates } from './internal/candidates.js';
import type { AlwaysPassing, PassingMembers, Steps } from './internal/passing-members.js';
import type { PropertyOf } from './internal/property-types.js';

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
  generic: Value & Nested<Path, Target>;
  respelt: Value & {};
}[StageOf<Value, Path, Target, Sure>];

/** A `Value` that is no type parameter may still have one in a property, and `Target` may be one. */
type StageOf<Value, Path extends Steps, Target, Sure> = {
  known: Stage<NarrowedKnown<NotAny<Value>, Path, Target, Sure>, 'partlyGeneric'>;
  generic: GenericStage<Value, Path, Target>;
}[Stage<Value>];

/** `'respelt'` if the constraint of `Value` has an enum member where `Target` has its value, or the reverse. */
type GenericStage<Value, Path extends Steps, Target> = Value extends unknown
  ? Ensure<
      IsLostInIntersection<Literals<HeldAt<Value, Path>>, Target> extends true ? 'respelt' : 'generic',
      'generic'
    >
  : never;

/** An enum member and its value are equal, and yet they intersect to `never`. */
// IsLostInIntersection<Level, 1> is true.
type IsLostInIntersection<Held, Target> = [Refine<Held, Target>] extends [Held & Target] ? false : true;

/** What `Value` holds at the end of `Path`. */
type HeldAt<Value, Path extends Steps> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? HeldAt<PropertyOf<Value, Keys>, Rest>
  : Value;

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

/** The least that a value with a `Target` at the end of `Path` is. */
// Nested<['a', 'b'], 1> is { a: { b: 1 } }.
type Nested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { [_ in Keys]: Nested<Rest, Target> }
  : Target;

/** The same, for an intersection in which the other part says whether a property can be written. */
type ReadonlyNested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { readonly [_ in Keys]: ReadonlyNested<Rest, Target> }
  : Target;
