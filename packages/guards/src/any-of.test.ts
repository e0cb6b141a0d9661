import { expect, test } from 'vitest';
import { anyOf, isNumber, isString } from './index.js';

test('needs one guard to pass', () => {
  expect(['a', 1, null].map(anyOf(isString, isNumber))).toEqual([true, true, false]);
  expect(anyOf()(1)).toBe(false);
});

test('reports bad input as it is built', () => {
  expect(() => anyOf(isString, 7 as never)).toThrow(
    new TypeError('anyOf: expected a guard, got a number at 1'),
  );
});
