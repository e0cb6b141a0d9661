import type { WhileGeneric } from '@exactkit/types';
import type { OneWay } from './internal/one-way.js';
import type { Always, Passing, Steps } from './internal/passing.js';
import type { NotAny, Primitive } from './internal/kinds.js';
import type { OrElse, Without } from './internal/unions.js';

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
export type Narrowed<Value, Path extends Steps, Target, Sure = Target> =
  // This is `Ensure`, written out: a declaration file names an unresolved type after the alias that holds it.
  [Computed<NotAny<Value>, Path, Target, Sure>] extends [
    infer Result extends WhileGeneric<
      Computed<NotAny<Value>, Path, Target, Sure>,
      Value & Nested<Path, Target>
    >,
  ]
    ? Result
    : never;

/** The result for a known `Value`. */
type Computed<Value, Path extends Steps, Target, Sure> = BySureness<
  Value,
  Path,
  Target,
  SureMembers<Value, Path, Sure>
>;

/** With no `Sure` type nothing always passes, not even a property that can hold nothing. */
type SureMembers<Value, Path extends Steps, Sure> = [Sure] extends [never]
  ? never
  : Always<Value, Path, Sure>;

/** The members that always pass stay as they are. The others are refined, and kept in the false branch. */
type BySureness<Value, Path extends Steps, Target, Sure, Unsure = Without<Value, Sure>> = OrElse<
  Sure | OneWay<Passing<Unsure, Path, Target>, Unsure>,
  OneWay<Exclude<Value, Primitive> & Nested<Path, Target>, Value>
>;

/** The least that a value with a `Target` at the end of `Path` is. */
type Nested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { readonly [_ in Keys]: Nested<Rest, Target> }
  : Target;
