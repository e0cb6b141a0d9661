import { expect, test } from 'vitest';
import { keyBy } from './index.js';

const rows = [
  { id: 'a', n: 1 },
  { id: 'b', n: 2 },
  { id: 'a', n: 3 },
];

test('keys by a field or a function', () => {
  expect(keyBy(rows, 'n')).toEqual({ 1: rows[0], 2: rows[1], 3: rows[2] });
  expect(keyBy(rows, (row, index) => row.id + String(index))).toEqual({
    a0: rows[0],
    b1: rows[1],
    a2: rows[2],
  });
});

test('by default, refuses a repeated key unless its item is the same', () => {
  expect(() => keyBy(rows, 'id')).toThrow(
    new RangeError(
      `keyBy: repeated key "a" at index 2, with a different value. To keep one, set onDuplicate to 'first' or 'last'`,
    ),
  );
  expect(keyBy([rows[0], rows[0]], 'id')).toEqual({ a: rows[0] });
});

test('refuses an option that it does not have', () => {
  expect(() => keyBy(rows, 'n', { onDupe: 'throw' } as never)).toThrow(
    new TypeError('keyBy: expected the option onDuplicate or nullPrototype, got "onDupe"'),
  );
});

test('follows onDuplicate', () => {
  expect(keyBy(rows, 'id', { onDuplicate: 'last' }).a).toBe(rows[2]);
  expect(keyBy(rows, 'id', { onDuplicate: 'first' }).a).toBe(rows[0]);
  expect(() => keyBy(rows, 'id', { onDuplicate: 'throw' })).toThrow(
    new RangeError('keyBy: repeated key "a" at index 2'),
  );
  expect(() => keyBy([1, '1'], (key) => key, { onDuplicate: 'throw' })).toThrow(RangeError);
  expect(keyBy(['toString'], (key) => key, { onDuplicate: 'throw' })).toEqual({ toString: 'toString' });
});

test.each([[undefined], [null], [true], [1n], [{}]])('reports the key %o with its position', (id) => {
  expect(() => keyBy([{ id: 'a' }, { id: id as never }], 'id')).toThrow(
    /^keyBy: expected a key, got .+ at index 1$/,
  );
});

test('reports an absent item with its position', () => {
  expect(() => keyBy([null] as unknown as typeof rows, 'id')).toThrow(
    new TypeError('keyBy: expected a key, got undefined at index 0'),
  );
});
