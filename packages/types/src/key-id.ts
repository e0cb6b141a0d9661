/**
 * A property name for each literal that a `Map` or a union tells apart, so that `1` and `'1'` can be looked up in one
 * object type in constant time. An enum member has the id of its value, and a type such as `string` never has the id of
 * a literal.
 *
 * @example
 * ```ts
 * const ids: [KeyId<1>, KeyId<'1'>] = ['1', '"1'];
 * ```
 */
export type KeyId<Key> = Key extends string
  ? `"${Key}`
  : Key extends bigint
    ? `${Key}n`
    : Key extends number | null | undefined
      ? `${Key}`
      : Key extends boolean
        ? BooleanName<Key>
        : unknown extends Key
          ? symbol
          : Key extends symbol
            ? Key
            : 'object';

/** Not `${Key}`: TypeScript 7.1 crashes when it compares text with a template of a generic boolean. */
type BooleanName<Key> = Key extends true ? 'true' : 'false';
