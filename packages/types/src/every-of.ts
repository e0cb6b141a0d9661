/**
 * The type that suits every one of a union of `[Type]` boxes. The boxes keep a union inside one of them
 * from being taken apart.
 *
 * @example
 * ```ts
 * const both: EveryOf<[string | number] | [number | null]> = 1;
 * ```
 */
export type EveryOf<Boxes extends [unknown]> = (
  Boxes extends unknown ? (value: Boxes[0]) => void : never
) extends (value: infer Every) => void
  ? Every
  : never;
