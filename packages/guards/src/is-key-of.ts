import { isKey } from '@exactkit/checks';
import type { Callable, HiddenEntries, OrElse, Stage } from '@exactkit/shared-types';
import type { EveryOf, Literals, Spellings } from '@exactkit/types';
import type { IsIdentical } from './internal/is-identical.js';
import { isOwn } from './internal/read-property.js';
import type { Narrowed } from './narrowed.js';

/**
 * Whether `key` is an own key of `object`. It narrows the key, so that it can index the object. Unlike `in`, it is
 * false for inherited names such as `toString` and `__proto__`.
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
 * Whether `key` is an own key of `object`. It narrows the key, so that it can index the object.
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
): key is OwnKeyAmong<Key, Source>;
export function isKeyOf(object: object, key: unknown): boolean {
  return isKey(key) && isOwn(object, key);
}

/** What is left of `Key` if it is an own key. Generic code may index the object with it. */
type OwnKeyAmong<Key, Source, Result = Narrowed<Key, [], PossibleKeys<Source>, CertainlyOwn<Source>>> = {
  known: Result;
  generic: Key & keyof Source;
}[Stage<Result>];

/** The keys that an object of this type may own. A type that declares none, such as `object`, may own any. */
type PossibleKeys<Source> = Spellings<
  Source extends unknown ? OrElse<keyof Source, PropertyKey> | UndeclaredKeys<Source> : never
>;

/** The own keys that `keyof` leaves out. */
type UndeclaredKeys<Source> =
  | HiddenEntries<Source>[0]
  | (string extends keyof Source ? number : never)
  | (Source extends Callable ? 'name' | 'length' | 'prototype' : never);

/** The keys that every member of `Source` is certain to own. */
// CertainlyOwn<{ a: 1; b?: 1 }> is 'a'.
type CertainlyOwn<Source> = EveryOf<
  Source extends unknown ? [Spellings<OwnedKeys<Source, Literals<keyof Source>>>] : never
>;

/** The required keys of an object literal, and those of any other type that look like plain fields. */
type OwnedKeys<Source, Key> = Key extends keyof Source
  ? Source extends { readonly [_ in Key]: unknown }
    ? Source extends Record<string, unknown>
      ? Key
      : PlainField<Source, Key>
    : never
  : never;

/** A method or a getter is inherited. A getter looks `readonly`, or has a private field behind it. */
type PlainField<Source, Key extends keyof Source> = [Extract<Source[Key], Callable>] extends [never]
  ? [Pick<Source, keyof Source>, IsWritable<{ [_ in Key]: 0 }>] extends [Source, true]
    ? Key
    : never
  : never;

/** Whether the one property of `Field` is not `readonly`. */
type IsWritable<Field> = IsIdentical<Field, { -readonly [_ in keyof Field]: 0 }>;
