/**
 * The intersection of the types in a union of one-element tuples: `[A] | [B]` gives `A & B`. The tuples keep a union
 * inside one of them whole.
 *
 * @example
 * ```ts
 * const both: EveryOf<[string | number] | [number | null]> = 1;
 * ```
 */
export type EveryOf<Boxes extends [unknown]> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- with `Same`, the result is not checked against every box again
  FunctionsTaking<Boxes> extends ((value: infer Every) => void) | infer Same ? Every : never;

/** What is inferred from the parameters of several functions is their intersection. */
type FunctionsTaking<Boxes extends [unknown]> = Boxes extends unknown ? (value: Boxes[0]) => void : never;
