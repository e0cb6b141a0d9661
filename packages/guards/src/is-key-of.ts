import { isKey } from '@exactkit/checks';
import type { Callable, HiddenKeys, OrElse } from '@exactkit/shared-types';
import type { Spellings, UnlessUnion } from '@exactkit/types';
import type { RequiredKeys } from './internal/property-types.js';
import { isOwn } from './internal/read-property.js';
import type { Refined } from './refined.js';

/**
 * For a key that is known to be a `keyof` the object, it checks that the key is there, and narrows nothing.
 *
 * @param object - The object to look in.
 * @param key - Any value.
 * @returns Whether the object has it as an own key.
 *
 * @example
 * ```ts
 * const labels = { open: 'Open', done: 'Done' };
 *
 * const labelOf = (state: string) => (isKeyOf(labels, state) ? labels[state] : state);
 * labelOf('done'); // => 'Done'
 * labelOf('toString'); // => 'toString'
 * ```
 */
export function isKeyOf<Source extends object>(object: Source, key: keyof Source): boolean;
/**
 * Checks that a key exists in an object, so that you can index the object with a string. If it is true, TypeScript
 * knows that the string is a `keyof` the object.
 *
 * It finds own keys only. Unlike `in`, it is false for inherited names such as `toString` and `__proto__`.
 *
 * @param object - The object to look in.
 * @param key - Any value.
 * @returns Whether the object has it as an own key.
 *
 * @example
 * ```ts
 * const ports = { http: 80, https: 443 };
 *
 * const portOf = (scheme: unknown) => (isKeyOf(ports, scheme) ? ports[scheme] : 0);
 * portOf('https'); // => 443
 * ```
 */
export function isKeyOf<Source extends object, Key>(
  object: Source,
  key: Key,
): key is Refined<Key, PossibleKeys<Source>, CertainlyOwn<UnlessUnion<Source>>, Key & keyof Source>;
export function isKeyOf(object: object, key: unknown): boolean {
  return isKey(key) && isOwn(object, key);
}

/**
 * The keys that an object of this type may own, with those that `keyof` leaves out. A type that declares none, such as
 * `object`, may own any.
 */
type PossibleKeys<Source> = Source extends unknown
  ? Spellings<
      | OrElse<keyof Source, PropertyKey>
      | HiddenKeys<Source>
      | (string extends keyof Source ? number : never)
      | (Source extends Callable ? 'name' | 'length' | 'prototype' : never)
    >
  : never;

/** The required keys of an object type that is written out. In a class or an interface, any key may be an inherited getter. */
// CertainlyOwn<{ a: 1; b?: 1 }> is 'a'.
type CertainlyOwn<Source> = Source extends Record<string, unknown> ? Spellings<RequiredKeys<Source>> : never;
