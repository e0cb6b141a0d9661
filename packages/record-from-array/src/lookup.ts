import type { AnyKeyOf } from '@exactkit/types';

/**
 * A record whose keys come from data, such as ids or names. Reading a key may give `undefined`, since the key may be
 * absent. `Object.values` and `Object.entries` give no `undefined`, and it can be assigned to a `Record<Key, Value>`.
 *
 * @example
 * ```ts
 * const ages: Lookup<string, number> = { ann: 30 };
 *
 * ages.bo ?? 0; // => 0
 * Object.values(ages).map((age) => age + 1); // => [31]
 * ```
 */
export type Lookup<Key extends PropertyKey, Value> = LookupHit<Key, Value> | LookupMiss<Key, Value>;

// A read from a union uses only the index signatures that all of its members have, so it finds the `undefined` of
// `LookupMiss`. Inference and assignment go member by member, and there `Listed` wins (quirk: narrowest-index-wins).
// Each half has a member that the other lacks, or the compiler would merge them in `ready ? lookup : undefined`.

/**
 * One half of a `Lookup`. It is exported only so that your declaration files can name it, so let its type arguments be
 * inferred.
 *
 * @example
 * ```ts
 * const ages: LookupHit<string, number> = { ann: 30 };
 * ```
 */
export type LookupHit<Key extends PropertyKey, Value> = Record<Key, Value> &
  Record<symbol & { readonly ' ~hit': never }, Value>;

/**
 * The other half of a `Lookup`. It is exported only so that your declaration files can name it, so let its type
 * arguments be inferred.
 *
 * @example
 * ```ts
 * const ages: LookupMiss<string, number> = { ann: 30 };
 * ```
 */
export type LookupMiss<Key extends PropertyKey, Value> = Record<Key, Value | undefined> & Listed<Value>;

declare const miss: unique symbol;

/** The values that a walk over the record meets. */
declare class Listed<Value> {
  [key: (string | number) & { readonly ' ~listed'?: never }]: Value;
  /** Never set. A protected member is left out of `keyof` and of a spread, so it never reaches a user's own types. */
  protected readonly [miss]?: never;
}

/** `'hit'` or `'miss'` for a half of a `Lookup`, and `'neither'` for any other type. */
export type HalfOf<Source, Brand = AnyKeyOf<keyof Source>> = ' ~hit' extends Brand
  ? 'hit'
  : ' ~listed' extends Brand
    ? 'miss'
    : 'neither';

/** The keys of `Source`, without the one that only marks it as a `LookupHit`. */
export type RealKeys<Source> = Exclude<keyof Source, { readonly ' ~hit': never }>;
