import { expect, test } from 'vitest';
import { keyToMap } from './index.js';

const rows: { id?: 1 | '1'; n: number }[] = [{ id: 1, n: 1 }, { id: '1', n: 2 }, { n: 3 }, { id: 1, n: 4 }];

test('keys by a field or a function, with keys of any type', () => {
  expect(keyToMap(rows, 'id', { onDuplicate: 'last' })).toStrictEqual(
    new Map(rows.map((row) => [row.id, row])),
  );
  expect([...keyToMap(new Set(rows), (row, index) => row.n > index, { onDuplicate: 'last' }).keys()]).toEqual(
    [true],
  );
});

test('follows onDuplicate', () => {
  expect(() => keyToMap(rows, 'id')).toThrow(/repeated key 1 at index 3.*onDuplicate/);
  expect(keyToMap([rows[0], rows[0]], 'id').size).toBe(1);
  expect(keyToMap(rows, 'id', { onDuplicate: 'first' }).get(1)).toBe(rows[0]);
  expect(() => keyToMap(rows, 'id', { onDuplicate: 'throw' })).toThrow(
    new RangeError('keyToMap: repeated key 1 at index 3'),
  );
});
