/**
 * `Type` itself, with a promise for generic code. While `Type` is a conditional type that waits for a type parameter,
 * TypeScript knows nothing of it. This lets such code use it as a `Bound`. Once `Type` is known, `Bound` plays no
 * part.
 *
 * @example
 * ```ts
 * type Labelled<Item> = Ensure<Item extends string ? { label: Item } : { label: 'none' }, { label: string }>;
 *
 * const labelOf = <Item>(item: Labelled<Item>): string => item.label;
 * ```
 */
export type Ensure<Type, Bound> = [Type] extends [infer Result extends WhileGeneric<Type, Bound>]
  ? Result
  : never;

/**
 * `Bound` while `Subject` has a type parameter in it, and `any` once it is a concrete type.
 *
 * @example
 * ```ts
 * const known: WhileGeneric<'resolved', string> = 1;
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` leaves no bound (quirk: any-branch)
export type WhileGeneric<Subject, Bound> = [Subject] extends [unknown] ? any : Bound;
