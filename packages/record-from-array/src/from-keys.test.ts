import { expect, test } from 'vitest';
import { fromKeys } from './index.js';

test('calls the function with each key and its index', () => {
  expect(fromKeys(['x', 1], (key, index) => [key, index])).toStrictEqual({ x: ['x', 0], 1: [1, 1] });
});
