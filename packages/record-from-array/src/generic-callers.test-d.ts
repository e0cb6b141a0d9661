import * as records from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

// Each reducer on a type parameter, after the built-in that it replaces. Both must compile.

const { countBy, entriesOf, fromEntries, fromKeys, fromRows, groupBy, groupToMap, keyBy, keyToMap, keysOf } =
  records;
const { mapValues, reduceBy, requireKeys, toRecord } = records;

export function byFunction<Row>(rows: Row[], spare: Row, name: (row: Row) => string | number): Row[][] {
  const native = Object.fromEntries(rows.map((row) => [name(row), row]));
  const ours = keyBy(rows, name);
  native.added = spare;
  ours.added = spare;
  return [
    Object.values(native),
    Object.values(ours),
    Object.values(toRecord(rows, name, (row) => row)),
    Object.values(fromEntries(rows.map((row) => [name(row), row]))),
    Object.values(fromKeys(rows.map(name), () => spare)),
    ...Object.values(groupBy(rows, name)),
    ...Object.values(
      reduceBy(
        rows,
        name,
        (all, row) => [...all, row],
        (): Row[] => [],
      ),
    ),
  ];
}

export function byField<Row extends { id: string | number; size: number }>(
  rows: readonly Row[],
): [Row[][], number[][]] {
  return [
    [
      Object.values(Object.fromEntries(rows.map((row) => [row.id, row]))),
      Object.values(keyBy(rows, 'id')),
      ...Object.values(groupBy(rows, 'id')),
    ],
    [Object.values(toRecord(rows, 'id', 'size')), Object.values(countBy(rows, 'id'))],
  ];
}

export function byGenericKey<Key extends string, Value>(
  rows: { id: Key; value: Value }[],
  pairs: [Key, Value][],
): Partial<Record<Key, unknown>>[] {
  const values: Partial<Record<Key, Value>>[] = [
    toRecord(rows, 'id', 'value'),
    toRecord(pairs, 0, 1),
    fromEntries(pairs),
  ];
  return [
    ...values,
    keyBy(rows, 'id'),
    groupBy(rows, 'id'),
    countBy(rows, (row) => row.id),
    fromRows(pairs, ['id', 'value']),
  ];
}

export function toMaps<Row extends { id: string }, Field extends keyof Row, Key>(
  rows: Row[],
  field: Field,
  key: (row: Row) => Key,
) {
  const byId: Map<Row['id'], Row>[] = [new Map(rows.map((row) => [row.id, row])), keyToMap(rows, 'id')];
  const byAnyField: [Map<Row[Field], Row>, Map<Row[Field], Row[]>] = [
    keyToMap(rows, field),
    groupToMap(rows, field),
  ];
  const byKey: [Map<Key, Row>, Map<Key, Row[]>] = [keyToMap(rows, key), groupToMap(rows, key)];
  return [byId, byAnyField, byKey];
}

export function backToLists<Source extends object, Key extends string, Value>(
  source: Source,
  record: Record<Key, Value>,
) {
  const values: Source[keyof Source][] = [];
  for (const key in source) values.push(source[key]);
  for (const key of keysOf(source)) values.push(source[key]);
  for (const [key, value] of entriesOf(source)) values.push(source[key], value);
  const lists: [(keyof Source)[], Key[], [Key, Value][]] = [
    keysOf(source),
    keysOf(record),
    entriesOf(record),
  ];
  for (const [key, value] of entriesOf(record)) record[key] = value;
  return lists;
}

export function mapped<Key extends string, Value extends object, Sizes extends Record<string, number>, Loose>(
  record: Record<Key, Value>,
  sizes: Sizes,
  open: Record<string, Loose>,
) {
  const boxed: Record<Key, [Key, Value]> = mapValues(record, (value, key): [Key, Value] => [key, value]);
  const texts: { [Name in keyof Sizes]: string } = mapValues(sizes, (size) => size.toFixed());
  const lists: Record<string, Loose[] | undefined> = mapValues(open, (value) => [value]);
  // @ts-expect-error a value may be `undefined`, which passes through
  const sure: Record<string, Loose[]> = mapValues(open, (value) => [value]);
  return [boxed, texts, lists, sure];
}

export const german = <Urls extends { de?: string }>(urls: Urls): string => requireKeys(urls, ['de']).de;

// A generic function as a selector.
const itself = <Value>(value: Value): Value => value;
const idOf = <Row extends { id: PropertyKey }>(row: Row): Row['id'] => row.id;
declare const votes: ('yes' | 'no')[];
declare const rows: { id: 'p' | 'q' }[];

expectTypeOf(countBy(votes, itself)).toEqualTypeOf<{ yes?: number; no?: number }>();
expectTypeOf(keyBy(rows, idOf)).toEqualTypeOf<{ p?: { id: 'p' | 'q' }; q?: { id: 'p' | 'q' } }>();
expectTypeOf(groupBy(rows, idOf)).toHaveProperty('p').toBeNullable();
expectTypeOf(
  reduceBy(
    votes,
    itself,
    (sum) => sum + 1,
    () => 0,
  ),
).toEqualTypeOf<{ yes?: number; no?: number }>();
expectTypeOf(toRecord(rows, idOf, itself).p).toEqualTypeOf<{ id: 'p' | 'q' } | undefined>();
expectTypeOf(fromKeys(votes, itself).no).toEqualTypeOf<'yes' | 'no' | undefined>();
expectTypeOf(keyToMap(rows, idOf)).toEqualTypeOf<Map<'p' | 'q', { id: 'p' | 'q' }>>();
expectTypeOf([...groupToMap(votes, itself).keys()]).toEqualTypeOf<('yes' | 'no')[]>();
expectTypeOf(mapValues({ a: 1 }, itself)).toEqualTypeOf<{ a: number }>();

// A declaration file can name each result that is still generic.
export const required = <Urls extends { de?: string }>(urls: Urls) => requireKeys(urls, ['de']);
export const listed = <Source extends object>(source: Source) =>
  [keysOf(source), entriesOf(source), mapValues(source, () => 0)] as const;
export const reduced = <Row extends { id: string }>(list: Row[]) =>
  [
    keyBy(list, 'id'),
    groupBy(list, 'id'),
    countBy(list, 'id'),
    toRecord(list, 'id', 'id'),
    keyToMap(list, 'id'),
  ] as const;
export const fromGeneric = <Key extends string>(keys: Key[]) =>
  [fromKeys(keys, () => 0), fromEntries(keys.map((key) => [key, 0]))] as const;

// A selector whose own type is conditional, or a union.
export const byText = <Row>(
  list: Row[],
  field: Extract<keyof Row, string>,
): [Row | undefined, Map<unknown, Row>] => [keyBy(list, field)['a' as never], keyToMap(list, field)];
declare const either: 'id' | ((row: { id: 'p' | 'q' }) => 1);
expectTypeOf(countBy(rows, either)).toEqualTypeOf<{ p?: number; q?: number; 1?: number }>();
