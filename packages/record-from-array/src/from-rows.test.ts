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
    new TypeError('fromRows: expected a row of 2 cells, got Array(3) at index 1'),
  );
  expect(() => fromRows([['a', 'b']], ['x', 'x'])).toThrow(
    new RangeError('fromRows: repeated key "x" at index 1'),
  );
  expect(() => fromRows([], null as never)).toThrow(/^fromRows: /);
});
