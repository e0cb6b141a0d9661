import { matchBy } from '@exactkit/exhaustive';
import { arrayOf, isBoolean, isNumber, isString, oneOf, optional, shape } from '@exactkit/guards';
import * as exactkit from '@exactkit/record-from-array';
import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import { isMatching, match, P } from 'ts-pattern';
import * as valibot from 'valibot';
import { guards } from './guards-by-hand.js';
import { others } from './others-by-hand.js';
import { summing, type Row, type Work } from './rows.js';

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

const byPattern = (row: Row): number =>
  match(row)
    .with({ kind: 'dot' }, () => 0)
    .with({ kind: 'bar' }, (bar) => bar.size)
    .with({ kind: 'box' }, (box) => box.size * 2)
    .exhaustive();

/** For each table, its rows, and for each of those its contenders. Ours comes first. */
export const contenders: Record<'reducers' | 'peers' | 'byHand', Record<string, Record<string, Work>>> = {
  reducers,
  peers: {
    shape: {
      exactkit: summing(isRow),
      valibot: summing((row) => valibot.is(rowSchema, row)),
      'ts-pattern': summing(matchesRow),
    },
    matchBy: {
      exactkit: summing((row) =>
        matchBy(row, 'kind', { dot: () => 0, bar: (bar) => bar.size, box: (box) => box.size * 2 }),
      ),
      'ts-pattern': summing(byPattern),
    },
  },
  byHand: exactkit.mapValues({ ...guards, ...others }, ([ours, byHand]) => ({
    exactkit: ours,
    'by hand': byHand,
  })),
};
