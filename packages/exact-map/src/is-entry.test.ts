import { expect, test } from 'vitest';
import { isEntry } from './index.js';

test('accepts only arrays of length 2', () => {
  expect([[1, 2], [], [1], [1, 2, 3], 'ab', { length: 2 }, null].map(isEntry)).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
    false,
  ]);
});
