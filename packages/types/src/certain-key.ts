/**
 * The members of `Key` that stand for exactly one value: literals, enum members, unique symbols, `null` and
 * `undefined`. `Open` gives the rest, such as `string`, templates, branded types and objects.
 *
 * @example
 * ```ts
 * const key: Literals<'auto' | `${number}px`> = 'auto';
 * ```
 */
export type Literals<Key> = AreLiteralNames<Key> extends true ? Key : LiteralMembers<Key>;

/**
 * The members of `Key` that are not literals, such as `string`, a template or a branded type.
 *
 * @example
 * ```ts
 * const key: Open<'auto' | `${number}px`> = '2px';
 * ```
 */
export type Open<Key> = AreLiteralNames<Key> extends true ? never : OpenMembers<Key>;

/** One test for a whole union: an open key would make an index signature, which no interface has. */
// AreLiteralNames<'a' | number> is false.
type AreLiteralNames<Key> = [Key, Extract<Key, object>] extends [PropertyKey, never]
  ? RegExp extends object & { [_ in Key & PropertyKey]?: unknown }
    ? true
    : false
  : false;

/** `Open`, one member at a time. */
type OpenMembers<Key> = Key extends LiteralMembers<Key> ? never : Key;

/** `Literals`, one member at a time. A branded primitive is an object to the compiler. */
type LiteralMembers<Key> = Key extends object
  ? never
  : Key extends PropertyKey
    ? LiteralName<Key>
    : LiteralValue<Key>;

/** A literal makes a required property, where an open key makes an index signature. */
type LiteralName<Key extends PropertyKey> = {} extends { [_ in Key]: 0 } ? never : Key;

/** The literals that cannot name a property. `any` and `unknown` fall at the first test, with `bigint`. */
type LiteralValue<Key> = bigint extends Key ? never : Extract<Key, bigint | boolean | null | undefined>;

/**
 * `Key` if it is one literal, and otherwise `never`: a union, or a type such as `string`, does not say which key it is.
 *
 * @example
 * ```ts
 * const one: CertainKey<'a'> = 'a';
 * // @ts-expect-error neither member is certain
 * const either: CertainKey<'a' | 'b'> = 'a';
 * ```
 */
export type CertainKey<Key> = Literals<UnlessUnion<Key>>;

/**
 * `Type`, or `never` if it is a union.
 *
 * @example
 * ```ts
 * const one: UnlessUnion<'a'> = 'a';
 * ```
 */
// UnlessUnion<'a' | 'b'> is never.
export type UnlessUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? Type
    : never
  : never;

/**
 * `Holder[Key]`, or `never` if that is a union. Unlike `CertainKey`, it does not also test for a literal, so you can
 * make that test once for a whole list.
 *
 * @example
 * ```ts
 * const key: AloneAt<['a', 1], 0> = 'a';
 * ```
 */
export type AloneAt<Holder, Key extends keyof Holder, Member = Holder[Key]> = Member extends unknown
  ? Holder[Key] extends Member
    ? Member
    : never
  : never;
