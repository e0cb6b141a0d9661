import { expectTypeOf } from 'expect-type';
import {
  arrayOf,
  instanceOf,
  isNumber,
  isString,
  optional,
  shape,
  type Guard,
  type OneWayGuard,
} from '@exactkit/guards';

declare const payload: unknown;
declare const union: { id: string } | number;
declare const text: string | string[];
declare const open: Record<string, Guard<string>>;

export const isUser = shape({ id: isString, note: optional(isString), tags: arrayOf(isString) });
expectTypeOf(isUser).toEqualTypeOf<Guard<{ id: string; note?: string | undefined; tags: string[] }>>();
if (!shape({ id: isString })(union)) expectTypeOf(union).toBeNumber();
// Text has a length, and is no object.
if (!shape({ length: isNumber })(text)) expectTypeOf(text).toEqualTypeOf<string>();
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
