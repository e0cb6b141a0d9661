/**
 * A function that tells whether any value is a `Type`.
 *
 * @example
 * ```ts
 * const isText: Guard<string> = (value): value is string => typeof value === 'string';
 * ```
 */
export type Guard<Type> = (value: unknown) => value is Type;
