import type { Keyless, OneWay, Primitive, Without } from '@exactkit/shared-types';
import type { WhileGeneric } from '@exactkit/types';
import type { Always } from './internal/always.js';
import type { Candidates } from './internal/candidates.js';
import type { Common } from './internal/common.js';

/**
 * What is left of `Value` after a check has found it to be a `Target`. Every guard of this package narrows with it.
 * `Sure` is the type of the values that always pass: the false branch loses only the members of `Value` that are `Sure`.
 * You meet this name in generic code, where the compiler cannot work the type out yet, and reads it as `Bound`.
 *
 * @example
 * ```ts
 * type Row = { id: string } | { id: number };
 *
 * const row: Refined<Row, { id: string }> = { id: 'a' };
 * ```
 */
export type Refined<Value, Target, Sure = Target, Bound = Value & Target> =
  // This is `Ensure`, written out: a declaration file names an unresolved type after the alias that holds it.
  // `Required` has two of these compared by what they are, not by their type arguments (quirk: measured-variance).
  [Required<Target>, RefinedKnown<Value, Target, Sure>] extends [
    unknown,
    infer Result extends WhileGeneric<RefinedKnown<Value, Target, Sure>, Bound>,
  ]
    ? Result
    : never;

/**
 * `Refined` for a `Value` with no type parameter in it. An `unknown` or `any` value becomes the `Target`. The compiler
 * takes `unknown` to include `{}`, so a `Target` such as `{}` needs a brand there.
 */
type RefinedKnown<Value, Target, Sure> = unknown extends Value
  ? Exclude<Target, Keyless<Target>> | OneWay<Keyless<Target>, Exclude<{}, Sure>>
  : RefinedMembers<Value, Target, Sure, Candidates<Value, Target>>;

/**
 * The members that always pass stay as they are, so the false branch loses them. Each `Unsure` one gives what it has in
 * common with `Target`, branded if the false branch would otherwise lose it. If no member can pass, an object is taken
 * to have more than its type says, as with `in`.
 */
// RefinedMembers<Dot | Bar, { kind: 'bar' }, { kind: 'bar' }, Bar> is Bar.
type RefinedMembers<Value, Target, Sure, Members, Unsure = Without<Members, Always<Members, Sure>>> =
  Always<Members, Sure> | Common<Unsure, Target> extends never
  ? OneWay<Exclude<Value, Primitive> & Target, Value>
  : Always<Members, Sure> | OneWay<Common<Unsure, Target>, Unsure>;
