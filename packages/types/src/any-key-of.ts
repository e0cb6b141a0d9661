/**
 * The keys of any member of a union. `keyof` gives only those that all members share.
 *
 * @example
 * ```ts
 * const key: AnyKeyOf<{ text: string } | { url: string }> = 'url';
 * ```
 */
export type AnyKeyOf<Union> = Union extends unknown ? keyof Union : never;
