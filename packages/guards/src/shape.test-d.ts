import { expectTypeOf } from 'expect-type';
import {
  arrayOf,
  instanceOf,
  isFunction,
  isNumber,
  isString,
  oneOf,
  optional,
  shape,
  type Guard,
  type OneWayGuard,
  type TwoWayGuard,
} from '@exactkit/guards';

declare const payload: unknown;
declare const union: { id: string } | number;
declare const text: string | string[];
declare const open: Record<string, Guard<string>>;

export const isUser = shape({ id: isString, note: optional(isString), tags: arrayOf(isString) });
expectTypeOf(isUser).toEqualTypeOf<TwoWayGuard<{ id: string; note?: string | undefined; tags: string[] }>>();
if (!shape({ id: isString })(union)) expectTypeOf(union).toBeNumber();
// Text and arrays have a length and items, and are refused.
if (!shape({ length: isNumber })(text)) expectTypeOf(text).toEqualTypeOf<string | string[]>();
declare const pair: [string, string] | null;
if (!shape({ 1: isString })(pair)) expectTypeOf(pair).toEqualTypeOf<[string, string] | null>();
if (!shape({ map: isFunction })(pair)) expectTypeOf(pair).toEqualTypeOf<[string, string] | null>();
expectTypeOf(shape({ values: isString })).toEqualTypeOf<TwoWayGuard<{ values: string }>>();
// An open set of guards may be empty.
if (shape(open)(payload)) expectTypeOf<string>().not.toExtend<keyof typeof payload>();
export const isEvent = shape({ at: instanceOf(Date) });
expectTypeOf(isEvent).toEqualTypeOf<OneWayGuard<{ at: Date }>>();

// Held to a type, a guard may be stricter than its property.
interface Row {
  id: string | number;
  note?: string | undefined;
}
declare const row: Row | null;
export const isRow = shape<Row>({ id: isString, note: optional(isString) });
if (isRow(payload)) expectTypeOf(payload).toEqualTypeOf<Row>();
if (!isRow(row)) expectTypeOf(row).toEqualTypeOf<Row | null>();
export const asGuard: Guard<Row> = isRow;
// @ts-expect-error `note` is not checked
shape<Row>({ id: isString });
// @ts-expect-error the key is required
shape<{ id: string | undefined }>({ id: optional(isString) });
// @ts-expect-error that is no guard
shape({ id: 'string' });

export const pageOf = <Item>(isItem: Guard<Item>): Guard<{ items: Item[]; first: Item }> =>
  shape({ items: arrayOf(isItem), first: isItem });
interface Tree {
  children: Tree[];
}
export const isTree: Guard<Tree> = shape({ children: arrayOf((child): child is Tree => isTree(child)) });

// A member that only overlaps the shape stays in both branches, and so does one with none of its optional keys.
declare const cell: { kind: 'sum'; value: number } | { kind: 'input'; value: number | string };
if (shape({ value: isNumber })(cell)) expectTypeOf(cell.kind).toEqualTypeOf<'sum' | 'input'>();
else expectTypeOf(cell.kind).toEqualTypeOf<'input'>();
declare const contact: { phone: number } | { email: string };
if (shape({ email: optional(isString) })(contact))
  expectTypeOf(contact.email).toEqualTypeOf<string | undefined>();

// It is still a `Guard`.
type Checked = typeof isUser extends Guard<infer Type> ? Type : never;
expectTypeOf<Checked['id']>().toBeString();

// A member that may have any key may fail at an optional one.
declare const bag: { inner: Record<string, unknown> } | { inner: { note: string } };
if (!shape({ inner: shape({ note: optional(isString) }) })(bag))
  expectTypeOf(bag).toEqualTypeOf<{ inner: Record<string, unknown> }>();

// A member whose field cannot pass is dropped, at any level.
declare const reply: { body: string; plain: true } | { body: number } | { body?: Date } | Record<string, 1>;
if (shape({ body: isString })(reply)) expectTypeOf(reply).toEqualTypeOf<{ body: string; plain: true }>();
declare const page: { meta: { id: string }; slug: 1 } | { meta: { id: number } };
if (shape({ meta: shape({ id: isString }) })(page)) expectTypeOf(page.slug).toEqualTypeOf<1>();
else expectTypeOf(page).toEqualTypeOf<{ meta: { id: number } }>();
// An empty list passes, and so does a record without the key.
declare const tagged: { tags: string[]; text: true } | { tags: number[] };
// @ts-expect-error it may be `{ tags: [] }`
if (shape({ tags: arrayOf(isString) })(tagged)) expectTypeOf(tagged.text);
declare const counts: { note: string; text: true } | Record<string, number>;
// @ts-expect-error it may be `{}`
if (shape({ note: optional(isString) })(counts)) expectTypeOf(counts.text).toEqualTypeOf<true>();

// An optional field can be read from a member that does not declare it.
const isNoted = shape({ id: isString, note: optional(isString) });
declare const plain: { readonly id: string } | null;
if (isNoted(plain)) expectTypeOf(plain.note).toEqualTypeOf<string | undefined>();
declare const plainList: { id: string }[] | null;
if (arrayOf(isNoted)(plainList)) plainList.forEach((item) => item.note?.trim());
declare const anyObject: object | Record<string, unknown>;
if (shape({ note: optional(isString) })(anyObject)) anyObject.note?.trim();
// One that declares them all leaves the false branch.
if (!shape({ id: isString })(plain)) expectTypeOf(plain).toBeNull();

// A field of type `any` may hold anything, so its member stays in the false branch.
export function loose(value: { id: any } | number): void {
  if (!shape({ id: isString })(value)) expectTypeOf(value).toEqualTypeOf<{ id: any } | number>();
}

// A number is no member of a numeric enum, so it stays in the false branch.
enum Level {
  Low,
  High,
}
declare const levelled: { level: number } | null;
if (!shape({ level: oneOf(Level.Low, Level.High) })(levelled))
  expectTypeOf(levelled).toEqualTypeOf<{ level: number } | null>();
