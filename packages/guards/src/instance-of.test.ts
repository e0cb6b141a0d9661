import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { instanceOf } from './index.js';

test('answers as instanceof does', () => {
  expect([new RangeError(), runInNewContext('new Error()'), null].map(instanceOf(Error))).toEqual([
    true,
    false,
    false,
  ]);
});

test('reports bad input as it is built', () => {
  expect(() => instanceOf({} as never)).toThrow(new TypeError('instanceOf: expected a class, got an object'));
});
