/**
 * `Type`, known to be a `Bound`. Inside a generic function the compiler cannot work out a conditional
 * type, and this is what keeps such a result usable there: as a `Bound`, and as nothing more.
 *
 * @example
 * ```ts
 * type Labelled<Item> = Ensure<Item extends string ? { label: Item } : Item, { label: string }>;
 *
 * const labelOf = <Item>(item: Labelled<Item>): string => item.label;
 * ```
 */
export type Ensure<Type, Bound> = [[Type] extends [Bound] ? Type : Type & Bound] extends [
  infer Result extends Bound,
]
  ? Result
  : never;

/**
 * A bound for `Ensure` that holds only while `Subject` is generic. The compiler bounds an unresolved
 * conditional type by whichever of its branches is not `any`.
 *
 * @example
 * ```ts
 * type Names<Source> = Ensure<`${keyof Source & (string | number)}`, WhileGeneric<Source, keyof Source>>;
 *
 * const name: Names<{ 1: true }> = '1';
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type WhileGeneric<Subject, Bound> = [Subject] extends [unknown] ? any : Bound;
