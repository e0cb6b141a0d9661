import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isNumber, isString, recordOf } from './index.js';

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

test('takes an object whose prototype is empty, and no instance of a class', () => {
  const query: unknown = Object.assign(Object.create(Object.create(null) as object), { page: '2' });
  class Scores {
    ann = 'a';
  }
  expect([process.env, query, new Scores()].map(recordOf(isString))).toEqual([true, true, false]);
});
