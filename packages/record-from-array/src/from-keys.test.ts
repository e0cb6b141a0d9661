import { expect, test } from 'vitest';
import { fromKeys } from './index.js';

test('calls the function with each key and its index', () => {
  expect(fromKeys(['x', 1], (key, index) => [key, index])).toEqual({ x: ['x', 0], 1: [1, 1] });
});

test('a repeated key is no error, unless that is asked for', () => {
  expect(fromKeys(['x', 'x'], (_key, index) => [index])).toEqual({ x: [1] });
  expect(() => fromKeys(['x', 'x'], () => 0, { onDuplicate: 'throw' })).toThrow(RangeError);
});
