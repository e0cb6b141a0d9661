import { exactMap, ExactKeyMap, getOrThrow } from '@exactkit/exact-map';
import { matchBy } from '@exactkit/exhaustive';
import {
  anyOf,
  arrayOf,
  ensure,
  hasDefined,
  hasPresent,
  hasTag,
  instanceOf,
  isBoolean,
  isNumber,
  isString,
  oneOf,
  optional,
  orThrow,
  shape,
  withTag,
} from '@exactkit/guards';
import * as exactkit from '@exactkit/record-from-array';
import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import { isMatching, match, P } from 'ts-pattern';
import * as valibot from 'valibot';
import type { Row } from './rows.js';

/** The work that is timed. Its result is kept, so that the engine cannot skip it. */
export type Work = (rows: Row[]) => unknown;

const id = (row: Row): string => row.id;
const group = (row: Row): string => row.group;

/** `Object.groupBy` as a contender, where the runtime has it. */
const { groupBy } = Object as { groupBy?: (rows: Row[], key: typeof group) => unknown };
const builtIn: Record<string, Work> = groupBy ? { 'Object.groupBy': (rows) => groupBy(rows, group) } : {};

/** A peer that takes no field name is given the function, as its users would give it. */
const reducers = {
  'keyBy, field': {
    exactkit: (rows) => exactkit.keyBy(rows, 'id'),
    lodash: (rows) => lodash.keyBy(rows, 'id'),
    'es-toolkit': (rows) => esToolkit.keyBy(rows, id),
    remeda: (rows) => remeda.indexBy(rows, id),
  },
  'keyBy, function': {
    exactkit: (rows) => exactkit.keyBy(rows, id),
    lodash: (rows) => lodash.keyBy(rows, id),
    'es-toolkit': (rows) => esToolkit.keyBy(rows, id),
    remeda: (rows) => remeda.indexBy(rows, id),
  },
  'groupBy, field': {
    exactkit: (rows) => exactkit.groupBy(rows, 'group'),
    lodash: (rows) => lodash.groupBy(rows, 'group'),
    'es-toolkit': (rows) => esToolkit.groupBy(rows, group),
    remeda: (rows) => remeda.groupByProp(rows, 'group'),
    ...builtIn,
  },
  'groupBy, function': {
    exactkit: (rows) => exactkit.groupBy(rows, group),
    lodash: (rows) => lodash.groupBy(rows, group),
    'es-toolkit': (rows) => esToolkit.groupBy(rows, group),
    remeda: (rows) => remeda.groupBy(rows, group),
    ...builtIn,
  },
  'countBy, field': {
    exactkit: (rows) => exactkit.countBy(rows, 'group'),
    lodash: (rows) => lodash.countBy(rows, 'group'),
    'es-toolkit': (rows) => esToolkit.countBy(rows, group),
    remeda: (rows) => remeda.countBy(rows, group),
  },
  'countBy, function': {
    exactkit: (rows) => exactkit.countBy(rows, group),
    lodash: (rows) => lodash.countBy(rows, group),
    'es-toolkit': (rows) => esToolkit.countBy(rows, group),
    remeda: (rows) => remeda.countBy(rows, group),
  },
} satisfies Record<string, Record<string, Work>>;

const isRow = shape({
  id: isString,
  kind: oneOf('dot', 'bar', 'box'),
  size: isNumber,
  shown: optional(isBoolean),
  tags: arrayOf(isString),
  at: shape({ x: isNumber, y: isNumber }),
});
const rowSchema = valibot.object({
  id: valibot.string(),
  kind: valibot.picklist(['dot', 'bar', 'box']),
  size: valibot.number(),
  shown: valibot.optional(valibot.boolean()),
  tags: valibot.array(valibot.string()),
  at: valibot.object({ x: valibot.number(), y: valibot.number() }),
});
const matchesRow = isMatching({
  id: P.string,
  kind: P.union('dot', 'bar', 'box'),
  size: P.number,
  shown: P.boolean.optional(),
  tags: P.array(P.string),
  at: { x: P.number, y: P.number },
});

const summing =
  (measure: (row: Row) => number | boolean): Work =>
  (rows) => {
    let sum = 0;
    for (const row of rows) sum += Number(measure(row));
    return sum;
  };

function bySwitch(row: Row): number {
  switch (row.kind) {
    case 'dot':
      return 0;
    case 'bar':
      return row.size;
    case 'box':
      return row.size * 2;
  }
}

function fail(): never {
  throw new TypeError('The check failed');
}

/** Each check is written inline, as the lint plugin writes it. Every row passes. */
const checks = {
  orThrow: {
    exactkit: summing((row) => orThrow(row.tags.at(0)).length),
    'by hand': summing((row) => (row.tags.at(0) ?? fail()).length),
  },
  'ensure, instanceOf': {
    exactkit: summing((row) => ensure(row.tags, instanceOf(Array)).length),
    'by hand': summing((row) => (row.tags instanceof Array ? row.tags : fail()).length),
  },
  'ensure, withTag': {
    exactkit: summing((row) => ensure(row, withTag('kind', 'dot', 'bar', 'box')).size),
    'by hand': summing((row) => {
      const kind: string = row.kind;
      return (kind === 'dot' || kind === 'bar' || kind === 'box' ? row : fail()).size;
    }),
  },
  hasDefined: {
    exactkit: summing((row) => hasDefined(row, 'shown')),
    'by hand': summing((row) => row.shown !== undefined),
  },
  hasPresent: {
    exactkit: summing((row) => hasPresent(row, 'shown')),
    'by hand': summing((row) => row.shown != null),
  },
  hasTag: {
    exactkit: summing((row) => hasTag(row, 'kind', 'bar')),
    'by hand': summing((row) => row.kind === 'bar'),
  },
  withTag: {
    exactkit: summing((row) => withTag('kind', 'bar')(row)),
    'by hand': summing((row) => row.kind === 'bar'),
  },
  shape: {
    exactkit: summing((row) => shape({ id: isString, size: isNumber })(row)),
    'by hand': summing((row) => typeof row.id === 'string' && typeof row.size === 'number'),
  },
  'arrayOf(anyOf(…))': {
    exactkit: summing((row) => arrayOf(anyOf(isNumber, isString))(row.tags)),
    'by hand': summing(
      (row) =>
        Array.isArray(row.tags) &&
        row.tags.every((tag) => typeof tag === 'number' || typeof tag === 'string'),
    ),
  },
} satisfies Record<string, Record<string, Work>>;

const handlers = { dot: () => 0, bar: (bar: Row) => bar.size, box: (box: Row) => box.size * 2 };
const byPattern = (row: Row): number =>
  match(row)
    .with({ kind: 'dot' }, () => 0)
    .with({ kind: 'bar' }, (bar) => bar.size)
    .with({ kind: 'box' }, (box) => box.size * 2)
    .exhaustive();

/** The rows as lists of cells. A process has one list of rows, so they are made once. */
let cells: [string, string, number][] | undefined;
const cellsOf = (rows: Row[]) => (cells ??= rows.map((row) => [row.id, row.group, row.size]));

function fromRowsLoop(rows: Row[]): unknown {
  const record: Record<string, unknown> = {};
  for (const [id, group, size] of cellsOf(rows)) record[id] = { id, group, size };
  return record;
}

function keyByLoop(rows: Row[]): Map<string, Row> {
  const map = new Map<string, Row>();
  for (const row of rows) map.set(row.id, row);
  return map;
}

function groupByLoop(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const found = groups.get(row.group);
    if (found) found.push(row);
    else groups.set(row.group, [row]);
  }
  return groups;
}

interface Sizes {
  set(key: string, size: number): unknown;
  get(key: string): number | undefined;
}

const fillAndRead =
  <Made extends Sizes>(make: () => Made, read: (map: Made, key: string) => number): Work =>
  (rows) => {
    const map = make();
    let sum = 0;
    for (const row of rows) map.set(row.id, row.size);
    for (const row of rows) sum += read(map, row.id);
    return sum;
  };
const get = (map: Sizes, key: string): number => map.get(key) ?? 0;

/** For each table, its rows, and for each of those its contenders. Ours comes first. */
export const contenders: Record<
  'reducers' | 'fromRows' | 'toMap' | 'shape' | 'checks' | 'matchBy' | 'maps',
  Record<string, Record<string, Work>>
> = {
  reducers,
  fromRows: {
    fromRows: {
      exactkit: (rows) => exactkit.fromRows(cellsOf(rows), ['id', 'group', 'size']),
      loop: fromRowsLoop,
    },
  },
  toMap: {
    keyToMap: { exactkit: (rows) => exactkit.keyToMap(rows, 'id'), loop: keyByLoop },
    groupToMap: { exactkit: (rows) => exactkit.groupToMap(rows, 'group'), loop: groupByLoop },
  },
  shape: {
    shape: {
      exactkit: summing(isRow),
      valibot: summing((row) => valibot.is(rowSchema, row)),
      'ts-pattern': summing(matchesRow),
    },
  },
  checks,
  matchBy: {
    matchBy: {
      exactkit: summing((row) =>
        matchBy(row, 'kind', { dot: () => 0, bar: (bar) => bar.size, box: (box) => box.size * 2 }),
      ),
      'ts-pattern': summing(byPattern),
      switch: summing(bySwitch),
    },
    'matchBy, hoisted': {
      exactkit: summing((row) => matchBy(row, 'kind', handlers)),
      'ts-pattern': summing(byPattern),
      switch: summing(bySwitch),
    },
  },
  maps: {
    exactMap: {
      exactkit: fillAndRead(() => exactMap<[string, number][]>(), get),
      Map: fillAndRead(() => new Map<string, number>(), get),
    },
    ExactKeyMap: {
      exactkit: fillAndRead(() => new ExactKeyMap<[string, number][]>(), get),
      Map: fillAndRead(() => new Map<string, number>(), get),
    },
    getOrThrow: {
      exactkit: fillAndRead(() => new Map<string, number>(), getOrThrow),
      Map: fillAndRead(() => new Map<string, number>(), get),
    },
  },
};
