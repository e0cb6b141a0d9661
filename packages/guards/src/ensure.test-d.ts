import {
  arrayOf,
  ensure,
  hasProp,
  instanceOf,
  isDefined,
  isNumber,
  isPresent,
  isString,
  optional,
  shape,
  withPresent,
  withTag,
} from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

class Item {
  next?: Item;
}
class Book extends Item {
  pages = 80;
}
type Bar = { kind: 'bar'; length: number };
type Slug = string & { readonly brand: 'slug' };
declare const item: Item,
  figure: { kind: 'dot' } | Bar,
  data: unknown,
  name: string,
  maybe: 1 | null | undefined;
declare const isSlug: (name: string) => name is Slug;

expectTypeOf(ensure(item, instanceOf(Book))).toEqualTypeOf<Book>();
expectTypeOf(ensure(figure, withTag('kind', 'bar'))).toEqualTypeOf<Bar>();
expectTypeOf(ensure(item, withPresent('next')).next).toEqualTypeOf<Item>();
expectTypeOf(ensure(data, shape({ id: isString }))).toEqualTypeOf<{ id: string }>();
expectTypeOf(ensure(JSON.parse('1'), isNumber)).toEqualTypeOf<number>();
expectTypeOf(ensure(maybe, isDefined)).toEqualTypeOf<1 | null>();
expectTypeOf(ensure(name, isSlug)).toEqualTypeOf<Slug>();

// In a loop, the result needs no annotation.
export function pagesAfter(items: Item[]): number {
  let pages = 0;
  for (const each of items) {
    const { next } = each;
    const book = ensure(next, instanceOf(Book));
    pages += book.pages;
  }
  return pages;
}

// @ts-expect-error the guard cannot take it
ensure(data, isSlug);
// @ts-expect-error it is no type predicate
ensure(data, (value): boolean => hasProp(value, 'id'));
// @ts-expect-error no such tag
ensure(figure, withTag('kind', 'baz'));
// @ts-expect-error the declared result is not taken on trust
export const wrong: number = ensure(data, isString);

// The result has no brand, and an object or a list keeps what was known of it.
declare const when: Date | string, user: { name: string; email?: string }, books: (Book | null)[];
declare const roles: ('admin' | 'guest')[] | undefined;
expectTypeOf(ensure(when, instanceOf(Date))).toEqualTypeOf<Date>();
expectTypeOf(ensure(user, shape({ email: isString })).name).toEqualTypeOf<string>();
expectTypeOf(ensure(books, arrayOf(isPresent)).map((book) => book.pages)).toEqualTypeOf<number[]>();
// @ts-expect-error the same array still holds only roles
ensure(roles, arrayOf(isString)).push('nobody');

expectTypeOf(ensure(data, isString, () => new RangeError('gone'))).toEqualTypeOf<string>();
// @ts-expect-error an error is built only on failure, so it comes from a function
ensure(data, isString, new RangeError('gone'));

// Your own predicate gives its type, as `as` would. A built guard adds its optional fields.
declare const isLimits: (value: unknown) => value is { timeout: number | 'never' };
expectTypeOf([{ timeout: 30 }].map((row) => ensure(row, isLimits))).toEqualTypeOf<
  { timeout: number | 'never' }[]
>();
expectTypeOf(ensure(user, shape({ nick: optional(isString) })).nick).toEqualTypeOf<string | undefined>();
