import { expect, test } from 'vitest';
import { groupBy } from './index.js';

test('keeps the order of items, and joins 1 with "1"', () => {
  expect(groupBy([1, 'b', '1'], (item) => item)).toEqual({ 1: [1, '1'], b: ['b'] });
});
