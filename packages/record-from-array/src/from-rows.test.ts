import { expect, test } from 'vitest';
import { fromRows } from './index.js';

test('makes an object of each row, whatever the columns are called', () => {
  const { a } = fromRows([['a', 1]], ['id', '__proto__']);
  expect(Object.entries(a)).toEqual([
    ['id', 'a'],
    ['__proto__', 1],
  ]);
});

test('loses no cell', () => {
  const table = [
    ['a', 'b'],
    ['c', 'd', 'e'],
  ] as string[][];
  expect(() => fromRows(table, ['x', 'y'])).toThrow(
    new TypeError('fromRows: expected a row of 2 cells, got an array of length 3 at index 1'),
  );
  expect(() => fromRows([['a', 'b']], ['x', 'x'])).toThrow(
    new RangeError('fromRows: repeated key "x" at index 1'),
  );
  expect(() => fromRows([], null as never)).toThrow(/^fromRows: /);
});

test('loses no row, and takes the same row twice', () => {
  expect(() =>
    fromRows(
      [
        ['a', 1],
        ['a', 2],
      ],
      ['id', 'size'],
    ),
  ).toThrow(/repeated key "a" at index 1.*onDuplicate/);
  expect(
    fromRows(
      [
        ['a', 1],
        ['a', 1],
      ],
      ['id', 'size'],
    ),
  ).toEqual({ a: { id: 'a', size: 1 } });
});

test('a row has a prototype only if the record has', () => {
  const prototypeOf = (options = {}) => Object.getPrototypeOf(fromRows([['a']], ['id'], options).a);
  expect([prototypeOf(), prototypeOf({ nullPrototype: false })]).toEqual([null, Object.prototype]);
});
