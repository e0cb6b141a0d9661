import { expectTypeOf } from 'expect-type';
import { hasProp, isArray, isJsonValue, isNumber, isString, type Guard } from '@exactkit/guards';

interface Inline {
  text: string;
}
interface Linked {
  url: string;
}
interface Draft {
  url?: string | undefined;
  draft: true;
}
declare const payload: unknown;
declare const loose: any;
declare const source: Inline | Linked | null;
declare const draft: Draft | Inline;
declare const key: string;
declare const either: 'url' | 'text';

if (hasProp(payload, 'id', isString)) expectTypeOf(payload).toEqualTypeOf<{ id: string }>();
else expectTypeOf(payload).toBeUnknown();
if (hasProp(loose, 'id')) expectTypeOf(loose).toEqualTypeOf<{ id: unknown }>();
if (hasProp(source, 'url')) expectTypeOf(source).toEqualTypeOf<Linked>();
else expectTypeOf(source).toEqualTypeOf<Inline | null>();
if (hasProp(source, 'extra', isNumber)) expectTypeOf(source.extra).toBeNumber();
else expectTypeOf(source).toEqualTypeOf<Inline | Linked | null>();

// Present is not defined.
if (hasProp(draft, 'url')) expectTypeOf(draft.url).toEqualTypeOf<string | undefined>();
else expectTypeOf(draft).toEqualTypeOf<Draft | Inline>();

// A guard that some values of the property fail leaves the member in both branches.
declare const cell: { readonly value: string | number } | { value: number; unit: string } | { value: null };
if (hasProp(cell, 'value', isNumber)) expectTypeOf(cell.value).toBeNumber();
else expectTypeOf(cell).toEqualTypeOf<{ readonly value: string | number } | { value: null }>();
// @ts-expect-error it stays readonly
if (hasProp(cell, 'value', isString)) cell.value = 'text';
if (!hasProp(cell, 'value', isJsonValue)) expectTypeOf(cell.value).toEqualTypeOf<string | number>();
declare const lists: { items: string | readonly string[] | Date };
if (hasProp(lists, 'items', isArray)) expectTypeOf(lists.items).toExtend<readonly string[]>();

// Index signatures, spellings and inherited names.
declare const scores: Record<string, number>;
if (hasProp(scores, 'ann')) expectTypeOf(scores.ann).toBeNumber();
else expectTypeOf(scores).toEqualTypeOf<Record<string, number>>();
declare const numbered: { 1?: Date };
if (hasProp(numbered, '1')) expectTypeOf(numbered[1]).toExtend<Date | undefined>();
declare const named: (() => void) | { name: 1 };
if (hasProp(named, 'name')) expectTypeOf(named.name).toEqualTypeOf<string | 1>();

// A key that is not one literal proves nothing and rules nothing out, however often it is asked.
if (hasProp(payload, key)) {
  expectTypeOf(payload[key]).toBeUnknown();
  if (!hasProp(payload, key)) expectTypeOf(payload).not.toBeNever();
} else expectTypeOf(payload).toBeUnknown();
if (hasProp(source, either, isString)) expectTypeOf(source[either]).toBeUnknown();
else expectTypeOf(source).toEqualTypeOf<Inline | Linked | null>();

// @ts-expect-error the guard cannot take what the property may hold
hasProp(payload, 'id', (id: string | null): id is string => id !== null);
// @ts-expect-error nor what an open key may name
hasProp({ id: 'a' }, either, (id: string): id is 'a' => id === 'a');

// Generic callers.
export const labelOf = <Value>(value: Value): string =>
  hasProp(value, 'label', isString) ? value.label : '';
export const at = <Key extends string>(value: unknown, name: Key): unknown =>
  hasProp(value, name) ? value[name] : null;
export const checked = <Type>(value: unknown, guard: Guard<Type>): Type | null =>
  hasProp(value, 'data', guard) ? value.data : null;
export const unwrap = <Value>(result: { value: Value } | { error: Error }): Value | Error =>
  hasProp(result, 'value') ? result.value : result.error;
export const keep = <Value>(value: Value) => (hasProp(value, 'id') ? value : null);

// A record keeps its values' type under a number, as with `in`.
declare const index: number;
if (hasProp(scores, index)) expectTypeOf(scores[index]).toExtend<number | undefined>();

// A union of generic types, one of them conditional.
type Editable<Type> = Type extends readonly (infer Item)[] ? Item[] : Type;
export function add<Id extends string, Item>(
  byId: Record<Id, Item> | Editable<Record<Id, Item>>,
  id: Id,
): typeof byId | null {
  return hasProp(byId, id) ? byId : null;
}

// As after `in`, a property that the type did not declare can be written and deleted.
export function stamp(ticket: { readonly seat?: number }): void {
  if (hasProp(ticket, 'note')) ticket.note = 'seen';
  if (hasProp(ticket, 'draft')) delete ticket.draft;
  // @ts-expect-error it stays readonly
  if (hasProp(ticket, 'seat')) ticket.seat = 1;
}
