import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countBy, fromEntries, fromKeys, fromRows, groupBy, keyBy, reduceBy, toRecord } from './index.js';

// What holds for every reducer alike.

type Options = { nullPrototype?: boolean | undefined };
type Row = [key: string | number, value: number];
const keepLast = (options?: Options) => ({ ...options, onDuplicate: 'last' }) as const;
const last = (rows: Row[]) => rows.at(-1);

/** Each reducer, and what it should make of the rows under one key. */
const reducers: [string, (rows: Iterable<Row>, options?: Options) => object, (rows: Row[]) => unknown][] = [
  ['keyBy', (rows, options) => keyBy(rows, 0, keepLast(options)), last],
  [
    'keyBy',
    (rows, options) => keyBy(rows, (row) => row[0], { ...options, onDuplicate: 'first' }),
    (rows) => rows[0],
  ],
  ['toRecord', (rows, options) => toRecord(rows, 0, 1, keepLast(options)), (rows) => last(rows)?.[1]],
  ['fromEntries', (rows, options) => fromEntries(rows, keepLast(options)), (rows) => last(rows)?.[1]],
  [
    'fromRows',
    (rows, options) => fromRows(rows, ['k', 'v'], keepLast(options)),
    (rows) => ({ k: last(rows)?.[0], v: last(rows)?.[1] }),
  ],
  ['groupBy', (rows, options) => groupBy(rows, 0, options), (rows) => rows],
  ['countBy', (rows, options) => countBy(rows, (row) => row[0], options), (rows) => rows.length],
  [
    'reduceBy',
    (rows, options) =>
      reduceBy(
        rows,
        0,
        (text, row) => `${text} ${row[1]}`,
        () => '',
        options,
      ),
    (rows) => rows.map((row) => ` ${row[1]}`).join(''),
  ],
];

const key = fc.constantFrom<string | number>(
  'a',
  '',
  1,
  '1',
  -0,
  NaN,
  '__proto__',
  'constructor',
  'toString',
);

test.each(reducers)('%s agrees with a Map, on short and long lists of any kind', (_name, reduce, model) => {
  const lists = fc.oneof(
    fc.array(fc.tuple(key, fc.nat())),
    fc.array(fc.tuple(key, fc.nat()), { minLength: 150, maxLength: 200 }),
  );
  fc.assert(
    fc.property(
      lists,
      fc.constantFrom(true, false, undefined),
      fc.boolean(),
      (rows, nullPrototype, asIterator) => {
        const groups = new Map<string, Row[]>();
        for (const row of rows) groups.set(String(row[0]), [...(groups.get(String(row[0])) ?? []), row]);
        const record = reduce(asIterator ? rows.values() : Object.freeze(rows), { nullPrototype });
        expect(new Map(Object.entries(record))).toEqual(
          new Map([...groups].map(([name, group]) => [name, model(group)])),
        );
        expect(Object.getPrototypeOf(record)).toBe(nullPrototype === false ? Object.prototype : null);
      },
    ),
  );
});

test.each(reducers)('%s names itself where the list is absent', (name, reduce) => {
  expect(() => reduce(null as never)).toThrow(new TypeError(`${name}: expected an iterable, got null`));
});

test.each(reducers)('%s takes a million items in one pass', (_name, reduce) => {
  let reads = 0;
  function* rows(): Generator<Row> {
    while (reads < 1_000_000) yield [reads++ % 250_000, 0];
  }
  expect(Object.keys(reduce(rows()))).toHaveLength(250_000);
});

test('fromKeys names itself where the list is absent', () => {
  expect(() => fromKeys(null as never, () => 0)).toThrow(/^fromKeys: /);
});
