import type { AnyKeyOf, Ensure, EveryOf, Literals, Spellings } from '@exactkit/types';
import { isOwn } from './internal/read.js';
import type { Callable } from './internal/kinds.js';
import type { OrElse } from './internal/unions.js';
import type { Narrowed } from './narrowed.js';

/**
 * Whether `key` is an own key of `object`. It narrows the key, so that it can index the object.
 * Unlike `in`, it says no to `toString` and `__proto__`.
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
/** Narrows a key that may not be one of the object's. */
export function isKeyOf<Source extends object, Key>(
  object: Source,
  key: Key,
): key is Ensure<Narrowed<Key, [], PossibleKeys<Source>, CertainlyOwn<Source>>, Key & keyof Source>;
export function isKeyOf(object: object, key: unknown): boolean {
  const kind = typeof key;
  return (kind === 'string' || kind === 'number' || kind === 'symbol') && isOwn(object, key as PropertyKey);
}

/** A type that declares no keys, such as `object`, may have any. */
type PossibleKeys<Source> = Spellings<Source extends unknown ? OrElse<AnyKeyOf<Source>, PropertyKey> : never>;

/** The keys that every member of `Source` is certain to own. */
type CertainlyOwn<Source> = EveryOf<
  Source extends unknown ? [Spellings<Owned<Source, Literals<keyof Source>>>] : never
>;

/** The required keys of an object literal, and those of any other type that look like plain fields. */
type Owned<Source, Key> = Key extends keyof Source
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

/** Only the test of identity sees `readonly`. */
type IsWritable<Field> =
  (<Probe>() => Probe extends Field ? 1 : 2) extends <Probe>() => Probe extends {
    -readonly [_ in keyof Field]: 0;
  }
    ? 1
    : 2
    ? true
    : false;
