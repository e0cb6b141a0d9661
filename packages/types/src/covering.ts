/**
 * `List` if there is no fault, and otherwise a type that no list has and that spells the fault out.
 * Used as a parameter's type, it puts the members into the compile error. Keep `List` `Uninferred` in the result,
 * or an annotation on the result will have an inline list read as a plain array.
 *
 * @example
 * ```ts
 * declare function both<List extends readonly string[] | []>(
 *   list: Covering<List, Missing<'on' | 'off', List>, Repeated<List>>,
 * ): void;
 * ```
 */
export type Covering<List, Lacking, Twice = never> =
  // Without the conditional, an error would print this name in place of the fault.
  [List] extends [unknown] ? Verdict<Lacking, Twice> & List : never;

/** Nothing, or the fault. */
type Verdict<Lacking, Twice> = [Lacking] extends [never]
  ? [Twice] extends [never]
    ? unknown
    : { repeated: Twice }
  : { missing: Lacking };
