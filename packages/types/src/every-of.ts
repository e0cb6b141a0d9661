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
  // `{}` spares the compiler from checking the result against every box again.
  Takers<Boxes> extends ((value: infer Every) => void) | {} ? Every : never;

/** What is inferred from the parameters of several functions is their intersection. */
type Takers<Boxes extends [unknown]> = Boxes extends unknown ? (value: Boxes[0]) => void : never;
