import { checkIterable, checkKey, checkObject, describeKey, failure } from '@exactkit/checks';
import type { AnyList } from '@exactkit/shared-types';
import type { CertainElements, Open, Simplify, Spellings, WhileGeneric } from '@exactkit/types';

/**
 * Checks that an object has all of the required keys, and throws if any is missing. It returns the object with those
 * keys no longer optional.
 *
 * A key that holds `undefined`, as an unset environment variable does, counts as missing. So does an inherited name
 * such as `toString`. `null` is a value.
 *
 * @param record - Any object.
 * @param keys - The keys that it must have.
 * @returns The same object, typed with those keys required.
 * @throws RangeError that shows the first missing keys, and counts the rest.
 *
 * @example
 * ```ts
 * const urls: { de?: string; fr?: string } = { de: '/de' };
 *
 * requireKeys(urls, ['de']).de.length; // => 3
 * ```
 */
export function requireKeys<
  Source extends object,
  const Keys extends AnyList<keyof Source | Spellings<keyof Source>>,
>(record: Source, keys: Keys): WithRequiredKeys<Source, Keys>;
export function requireKeys(record: object, keys: Iterable<PropertyKey>): object {
  const caller = { requireKeys };
  checkObject(caller, record);
  const missing: string[] = [];
  let index = 0;
  for (const key of checkIterable(caller, keys)) {
    if (!holdsValue(record, checkKey(caller, key, index)))
      missing.push(`${describeKey(key)} at index ${index}`);
    index++;
  }
  if (!missing.length) return record;
  const more = missing.length > 3 ? ` and ${missing.length - 3} more` : '';
  throw failure(RangeError, caller, `missing ${missing.slice(0, 3).join(', ')}${more}`);
}

function holdsValue(record: object, key: PropertyKey): boolean {
  return (
    (record as Record<PropertyKey, unknown>)[key] !== undefined &&
    (!(key in Object.prototype) || Object.hasOwn(record, key))
  );
}

/**
 * The object that `requireKeys` returns. It is exported only so that your declaration files can name it, so let its
 * type arguments be inferred.
 *
 * @example
 * ```ts
 * export const withUrl = <Page extends { url?: string }>(page: Page) => requireKeys(page, ['url']); // A `WithRequiredKeys`.
 * ```
 */
export type WithRequiredKeys<Source, Keys> =
  // This is `Ensure`, written out: a declaration file names an unresolved type after the alias that holds it.
  [WithDefined<Source, CertainElements<Keys>>] extends [
    infer Result extends WhileGeneric<Source | Keys, Source & WithDefined<Source, CertainElements<Keys>>>,
  ]
    ? Result
    : never;

/** `Source` with a value under each `Key`. It is one flat object where that loses neither a private member nor a `Lookup`. */
type WithDefined<Source, Key> = Source extends unknown
  ? [Simplify<Source>, Open<keyof Source>] extends [Source, never]
    ? Simplify<Source & DefinedAt<Source, Key>>
    : Source & DefinedAt<Source, Key>
  : never;

/** `Key` as required properties without `undefined`, whichever way `Source` spells them. */
type DefinedAt<Source, Key> = {
  readonly [Name in Spellings<Key> & keyof Source]-?: Exclude<Source[Name], undefined>;
};
