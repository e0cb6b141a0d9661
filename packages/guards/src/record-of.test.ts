import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isNumber, recordOf } from './index.js';

const isScores = recordOf(isNumber);

test('checks every value of a plain object', () => {
  const values = [
    {},
    { a: 1 },
    runInNewContext('({ a: 1 })'),
    { a: 'x' },
    JSON.parse('{ "__proto__": "x" }'),
  ];
  expect(values.map(isScores)).toEqual([true, true, true, false, false]);
});

test('refuses objects that inherit values', () => {
  expect([[1], new Map(), Object.create({ a: 'x' }), null].map(isScores)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});
