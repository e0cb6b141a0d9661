/**
 * `List` if there is no fault, and otherwise a type that no list has and that spells the fault out.
 * Used as a parameter's type, it puts the members into the compile error.
 *
 * @example
 * ```ts
 * declare function both<List extends readonly string[] | []>(
 *   list: Covering<List, Missing<'on' | 'off', List>, Repeated<List>>,
 * ): void;
 * ```
 */
export type Covering<List, Lacking, Twice = never> = [Lacking] extends [never]
  ? [Twice] extends [never]
    ? List
    : Refusal<List, { repeated: Twice }>
  : Refusal<List, { missing: Lacking }>;

/**
 * Where a call's result is expected to be a plain array, the compiler reads an inline argument against
 * that array first. A `0` property makes it read a tuple all the same.
 */
type Refusal<List, Fault> = [List] extends [readonly (infer Item)[]]
  ? number extends List['length']
    ? Fault & List & { readonly 0?: Item }
    : Fault
  : Fault;
