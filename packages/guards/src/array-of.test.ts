import { expect, test, vi } from 'vitest';
import { arrayOf, isString, optional } from './index.js';

test('checks every element, and a hole as undefined', () => {
  expect([[], ['a'], ['a', 1], new Array(1), 'a'].map(arrayOf(isString))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(arrayOf(optional(isString))(new Array(1))).toBe(true);
});

test('hands the guard the element alone', () => {
  const guard = vi.fn(isString);
  arrayOf(guard as unknown as typeof isString)(['a']);
  expect(guard.mock.calls).toEqual([['a']]);
});

test('reports bad input as it is built', () => {
  expect(() => arrayOf(null as never)).toThrow(/^arrayOf: /);
});
