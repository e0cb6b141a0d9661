import * as maps from '@exactkit/exact-map';
import * as all from '@exactkit/exhaustive';
import { isNumber } from '@exactkit/guards';
import * as records from '@exactkit/record-from-array';
import { fail, onInput, perRow, type Pair, type Row } from './rows.js';

type Entries = [string, number][];
const entriesOf = (rows: Row[]): Entries => rows.map((row) => [row.id, row.size]);
const idsOf = (rows: Row[]): string[] => rows.map((row) => row.id);
const sizesOf = (rows: Row[]): Record<string, number> => Object.fromEntries(entriesOf(rows));
const widths = new Map([
  ['dot', 1],
  ['bar', 2],
  ['box', 3],
]);
const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

/** A map made from a list of pairs, beside `new Map`. The types of most want a literal list, which this is not. */
const making = (ours: (entries: never) => Iterable<unknown>): Pair =>
  onInput(
    entriesOf,
    (entries) => ours(entries as never),
    (entries) => new Map(entries),
  );

/** A loop that fills a new object or map. */
const filling =
  <Made>(make: () => Made, add: (made: Made, row: Row) => unknown) =>
  (rows: Row[]): Made => {
    const made = make();
    for (const row of rows) add(made, row);
    return made;
  };
const record = <Value>(add: (made: Record<string, Value | undefined>, row: Row) => unknown) =>
  filling(() => ({}), add);
const map = <Value>(add: (made: Map<string, Value>, row: Row) => unknown) =>
  filling(() => new Map<string, Value>(), add);
const groupByHand = map<Row[]>(
  (groups, row) => groups.get(row.group)?.push(row) ?? groups.set(row.group, [row]),
);

function bySwitch(row: Row, otherwise: (row: never) => never = fail): number {
  switch (row.kind) {
    case 'dot':
      return 0;
    case 'bar':
      return row.size;
    case 'box':
      return row.size * 2;
    default:
      return otherwise(row);
  }
}

export const others: Record<string, Pair> = {
  getOrThrow: perRow(
    ({ kind }) => maps.getOrThrow(widths, kind),
    ({ kind }) => widths.get(kind) ?? fail(),
  ),
  getOrElse: perRow(
    ({ kind }) => maps.getOrElse(widths, kind, () => 0),
    ({ kind }) => widths.get(kind) ?? 0,
  ),
  getIf: perRow(
    ({ kind }) => !maps.getIf(widths, kind, isNumber),
    ({ kind }) => typeof widths.get(kind) !== 'number',
  ),
  getOrInsert: [
    map((firsts, row) => maps.getOrInsert(firsts, row.group, row)),
    map((firsts, row) => firsts.get(row.group) ?? firsts.set(row.group, row)),
  ],
  getOrInsertComputed: [
    map<Row[]>((groups, row) => maps.getOrInsertComputed(groups, row.group, () => []).push(row)),
    groupByHand,
  ],
  guarded: perRow(
    ({ kind }) => maps.guarded(widths).has(kind),
    ({ kind }) => widths.has(kind),
  ),
  exactMap: making(maps.exactMap),
  recordMap: making(maps.recordMap),
  appendOnlyMap: making(maps.appendOnlyMap),
  totalMap: making(maps.totalMap),
  totalMapOf: making(maps.totalMapOf()),
  ExactKeyMap: making((entries) => new maps.ExactKeyMap(entries)),
  totalMapFromKeys: onInput(
    idsOf,
    (ids) => maps.totalMapFromKeys(ids as [], () => 0),
    (ids) => new Map(ids.map((id) => [id, 0])),
  ),
  isEntry: perRow(
    ({ tags }) => maps.isEntry(tags),
    ({ tags }) => isPair(tags),
  ),
  isEntries: onInput(entriesOf, maps.isEntries, (entries) => entries.every(isPair)),

  match: perRow(
    ({ kind, size }) => all.match(kind, { dot: () => 0, bar: () => size, box: () => size * 2 }),
    bySwitch,
  ),
  matchBy: perRow(
    (row) => all.matchBy(row, 'kind', { dot: () => 0, bar: (bar) => bar.size, box: (box) => box.size * 2 }),
    bySwitch,
  ),
  assertNever: perRow((row) => bySwitch(row, all.assertNever), bySwitch),
  // These two check at compile time, and hand the list back.
  exhaustiveArray: onInput(
    idsOf,
    (ids) => [...all.exhaustiveArray<never>()(ids as [])],
    (ids) => [...ids],
  ),
  exhaustiveArrayBy: [
    (rows) => [...all.exhaustiveArrayBy<{ id: never }>()('id', rows as [])],
    (rows) => [...rows],
  ],
  checkCoverage: onInput(
    idsOf,
    (ids) => all.checkCoverage(ids, ids).missing,
    (ids) => {
      const found = new Set(ids);
      return ids.filter((id) => !found.has(id));
    },
  ),
  enumKeys: onInput(sizesOf, all.enumKeys, (source) =>
    Object.keys(source).filter((key) => isNaN(Number(key))),
  ),
  enumValues: onInput(sizesOf, all.enumValues, (source) =>
    Object.values<unknown>(source).filter((value) => typeof value === 'number'),
  ),
  fromEnum: onInput(
    sizesOf,
    (source) => all.fromEnum(source, () => 0),
    (source) => Object.fromEntries(Object.values(source).map((value) => [value, 0])),
  ),

  keyBy: [(rows) => records.keyBy(rows, 'id'), record((made, row) => (made[row.id] = row))],
  toRecord: [
    (rows) => records.toRecord(rows, 'id', 'size'),
    record((made, row) => (made[row.id] = row.size)),
  ],
  groupBy: [
    (rows) => records.groupBy(rows, 'group'),
    record<Row[]>((made, row) => (made[row.group] ??= []).push(row)),
  ],
  countBy: [
    (rows) => records.countBy(rows, 'group'),
    record<number>((made, { group }) => (made[group] = (made[group] ?? 0) + 1)),
  ],
  reduceBy: [
    (rows) =>
      records.reduceBy(
        rows,
        'group',
        (sum, row) => sum + row.size,
        () => 0,
      ),
    record<number>((made, { group, size }) => (made[group] = (made[group] ?? 0) + size)),
  ],
  keyToMap: [(rows) => records.keyToMap(rows, 'id'), map((made, row) => made.set(row.id, row))],
  toMap: [(rows) => records.toMap(rows, 'id', 'size'), map((made, row) => made.set(row.id, row.size))],
  groupToMap: [(rows) => records.groupToMap(rows, 'group'), groupByHand],
  fromEntries: onInput(entriesOf, records.fromEntries, Object.fromEntries),
  fromKeys: onInput(
    idsOf,
    (ids) => records.fromKeys(ids, () => 0),
    (ids) => Object.fromEntries(ids.map((id) => [id, 0])),
  ),
  fromRows: onInput(
    entriesOf,
    (cells) => records.fromRows(cells, ['id', 'size']),
    (cells) => {
      const made: Record<string, unknown> = {};
      for (const [id, size] of cells) made[id] = { id, size };
      return made;
    },
  ),
  keysOf: onInput(sizesOf, records.keysOf, Object.keys),
  entriesOf: onInput(sizesOf, records.entriesOf, Object.entries),
  mapValues: onInput(
    sizesOf,
    (sizes) => records.mapValues(sizes, (size) => size * 2),
    (sizes) => Object.fromEntries(Object.entries(sizes).map(([id, size]) => [id, size * 2])),
  ),
  requireKeys: onInput(
    (rows) => [sizesOf(rows), idsOf(rows)] as const,
    ([sizes, ids]) => records.requireKeys(sizes, ids),
    ([sizes, ids]) => (ids.every((id) => id in sizes) ? sizes : fail()),
  ),
};
