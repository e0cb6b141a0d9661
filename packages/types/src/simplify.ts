/**
 * An intersection of objects as one object, which is how a hover then shows it.
 *
 * @example
 * ```ts
 * const point: Simplify<{ x: number } & { y: number }> = { x: 1, y: 2 };
 * ```
 */
export type Simplify<Type> = { [Key in keyof Type]: Type[Key] } & {};
