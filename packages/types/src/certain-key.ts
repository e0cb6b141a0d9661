/**
 * The members of `Key` that stand for exactly one value: literals, enum members, unique symbols, `null`
 * and `undefined`. The rest, such as `string`, templates, brands and objects, are open.
 *
 * @example
 * ```ts
 * const key: Literals<'auto' | `${number}px`> = 'auto';
 * ```
 */
export type Literals<Key> = Key extends object
  ? never // A branded primitive is an object to the compiler, so it ends here too.
  : Key extends PropertyKey
    ? LiteralName<Key>
    : LiteralValue<Key>;

/** A literal makes a required property, where an open key makes an index signature. */
type LiteralName<Key extends PropertyKey> = {} extends { [_ in Key]: 0 } ? never : Key;

/** The literals that cannot name a property. `any` and `unknown` fall at the first test, with `bigint`. */
type LiteralValue<Key> = bigint extends Key ? never : Extract<Key, bigint | boolean | null | undefined>;

/**
 * `Key` if it is one literal, and otherwise `never`: a union or an open type stands for one unknown key
 * and proves nothing about any particular one.
 *
 * @example
 * ```ts
 * const one: CertainKey<'a'> = 'a';
 * // @ts-expect-error neither member is certain
 * const either: CertainKey<'a' | 'b'> = 'a';
 * ```
 */
export type CertainKey<Key> = Literals<Alone<Key>>;

/** `Type`, unless it is a union. */
export type Alone<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? Type
    : never
  : never;
