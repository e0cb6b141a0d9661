import { expect, test } from 'vitest';
import { toRecord } from './index.js';

test('selects keys and values by field or function', () => {
  const rows = [{ id: 'a', n: 1 }];
  expect(toRecord(rows, 'id', 'n')).toEqual({ a: 1 });
  expect(
    toRecord(
      rows,
      (row) => row.n,
      (row, index) => [row.id, index],
    ),
  ).toEqual({ 1: ['a', 0] });
});

test('a key that holds undefined is there', () => {
  expect(
    toRecord(
      [undefined, 1],
      () => 'key',
      (value) => value,
      { onDuplicate: 'first' },
    ),
  ).toEqual({ key: undefined });
});
