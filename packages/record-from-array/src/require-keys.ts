import { checkIterable, checkKeys, checkObject, describe, failure } from '@exactkit/checks';
import type { AnyList, Stage, StillA } from '@exactkit/shared-types';
import type { CertainElements, Literals, Simplify, Spellings } from '@exactkit/types';

/**
 * Checks at run time that a record has these keys, and returns it with them no longer optional. A key that holds
 * `undefined` counts as present. An inherited name such as `toString` does not.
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
  Call = 'call',
>(record: Source, keys: Keys): WithRequiredKeys<Source, Keys, Call>;
export function requireKeys(record: object, keys: Iterable<PropertyKey>): object {
  checkObject({ requireKeys }, record);
  const missing = [...checkKeys({ requireKeys }, [...checkIterable({ requireKeys }, keys)]).entries()].filter(
    ([, key]) => !(key in {} ? Object.hasOwn(record, key) : key in record),
  );
  if (!missing.length) return record;
  const shown = missing.slice(0, 3).map(([index, key]) => `${describe(key)} at index ${index}`);
  const more = missing.length > 3 ? ` and ${missing.length - 3} more` : '';
  throw failure(RangeError, { requireKeys }, `missing ${shown.join(', ')}${more}`);
}

/**
 * What `requireKeys` returns. Only its name is API, so that a declaration file can refer to it. Let its type arguments
 * be inferred.
 *
 * @example
 * ```ts
 * export const withUrl = <Page extends { url?: string }>(page: Page) => requireKeys(page, ['url']); // A `WithRequiredKeys`.
 * ```
 */
export type WithRequiredKeys<Source, Keys, Call> = WithRequired<Source, CertainElements<Keys> & PropertyKey> &
  StillA<Source, Call>;

/** `Source` with `Key` required, and what generic code knows of that. */
type WithRequired<Source, Key extends PropertyKey> = {
  known: WithRequiredKnown<Source, Key>;
  generic: Source & Record<Key, unknown> & WithRequiredKnown<Source, Key>;
}[Stage<WithRequiredKnown<Source, Key>>];

/** One flat object where that loses nothing. A class with private members has to stay itself. */
type WithRequiredKnown<Source, Key extends PropertyKey> = Source extends unknown
  ? Simplify<Source> extends Source
    ? FlatObject<Source, Source & Modifiers<Source, Key>, Spellings<Key>>
    : Source & RequiredProperties<Source, Key>
  : never;

/** `Key` as required properties, whichever way `Source` spells them. */
type RequiredProperties<Source, Key> = Required<Pick<Source, Spellings<Key> & keyof Source>>;

/** `RequiredProperties`. TypeScript 5.0 makes an optional `toString` required unless every part of an intersection declares it. */
type Modifiers<
  Source,
  Key,
  Inherited = Exclude<Extract<Literals<keyof Source>, keyof typeof Object.prototype>, Key>,
> = [Inherited] extends [never]
  ? RequiredProperties<Source, Key>
  : {
      readonly [
        Kind in keyof ModifierKinds as { checked: Spellings<Key> & keyof Source; inherited: Inherited }[Kind &
          keyof ModifierKinds] &
          PropertyKey
      ]: unknown;
    };

/** The modifier for each kind of key. */
type ModifierKinds = { checked: 0; inherited?: 0 };

/** The values come from `Source`, since in an intersection TypeScript 5.0 mixes `Object`'s own into `toString`. */
type FlatObject<Source, Keys, Checked> =
  // Without the `infer`, a declaration file would name this type's parameters.
  [Keys] extends [infer Names]
    ? {
        [Name in keyof Names]: Name extends Checked
          ? Required<Source>[Name & keyof Source]
          : Source[Name & keyof Source];
      } & {}
    : never;
