/**
 * The type that suits every one of a union of `[Type]` boxes. The boxes keep a union inside one of them
 * from being taken apart.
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
