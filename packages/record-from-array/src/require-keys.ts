import { checkIterable, checkKeys, checkObject, describe } from '@exactkit/errors';
import type { AnyList, Stage, StillA } from '@exactkit/shared-types';
import type { CertainElements, Literals, Simplify, Spellings } from '@exactkit/types';

/**
 * Checks at run time that a record has these keys, and returns it with them no longer optional. A key that
 * holds `undefined` is there. What every object inherits, such as `toString`, is not.
 *
 * @throws RangeError that lists the missing keys.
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
>(
  record: Source,
  keys: Keys,
): WithRequired<Source, CertainElements<Keys> & PropertyKey> & StillA<Source, Call>;
export function requireKeys(record: object, keys: Iterable<PropertyKey>): object {
  checkObject('requireKeys', record);
  const missing = checkKeys('requireKeys', [...checkIterable('requireKeys', keys)]).flatMap((key, index) =>
    (key in {} ? Object.hasOwn(record, key) : key in record) ? [] : `${describe(key)} at index ${index}`,
  );
  if (missing.length) throw new RangeError(`requireKeys: missing ${missing.join(', ')}`);
  return record;
}

/** `Source` with `Key` required, and what generic code knows of that. */
type WithRequired<Source, Key extends PropertyKey> = {
  known: Requiring<Source, Key>;
  generic: Source & Record<Key, unknown> & Requiring<Source, Key>;
}[Stage<Requiring<Source, Key>>];

/** One flat object where that loses nothing. A class with private members has to stay itself. */
type Requiring<Source, Key extends PropertyKey> = Source extends unknown
  ? Simplify<Source> extends Source
    ? Flat<Source, Source & Modifiers<Source, Key>, Spellings<Key>>
    : Source & Present<Source, Key>
  : never;

/** `Key` as required properties, whichever way `Source` spells them. */
type Present<Source, Key> = Required<Pick<Source, Spellings<Key> & keyof Source>>;

/** `Present`. TypeScript 5.0 makes an optional `toString` required unless every part of an intersection declares it. */
type Modifiers<
  Source,
  Key,
  Inherited = Exclude<Extract<Literals<keyof Source>, keyof typeof Object.prototype>, Key>,
> = [Inherited] extends [never]
  ? Present<Source, Key>
  : {
      readonly [
        Kind in keyof Kinds as { checked: Spellings<Key> & keyof Source; inherited: Inherited }[Kind &
          keyof Kinds] &
          PropertyKey
      ]: unknown;
    };

/** The modifier for each kind of key. */
type Kinds = { checked: 0; inherited?: 0 };

/** The values come from `Source`, since in an intersection TypeScript 5.0 mixes `Object`'s own into `toString`. */
type Flat<Source, Keys, Checked> =
  // Without the `infer`, a declaration file would name this type's parameters.
  [Keys] extends [infer Names]
    ? {
        [Name in keyof Names]: Name extends Checked
          ? Required<Source>[Name & keyof Source]
          : Source[Name & keyof Source];
      } & {}
    : never;
