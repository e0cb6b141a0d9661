import { expect, test } from 'vitest';
import { toMap } from './index.js';

const users = [
  { id: 1, name: 'ann' },
  { id: 1, name: 'bo' },
];

test('takes fields and functions, and keys of any type', () => {
  expect([...toMap(users, 'id', 'name', { onDuplicate: 'last' })]).toEqual([[1, 'bo']]);
  expect([...toMap(users, 'id', () => NaN)]).toEqual([[1, NaN]]);
  expect([
    ...toMap(
      new Set(users),
      (user) => user,
      (_user, index) => index,
    ),
  ]).toEqual([
    [users[0], 0],
    [users[1], 1],
  ]);
});

test('keeps the first value of a repeated key, or throws', () => {
  expect([...toMap(users, 'id', 'name', { onDuplicate: 'first' })]).toEqual([[1, 'ann']]);
  expect(() => toMap(users, 'id', 'name', { onDuplicate: 'throw' })).toThrow(
    new RangeError('toMap: repeated key 1 at index 1'),
  );
});
