import { expect, test } from 'vitest';
import { isEntries } from './index.js';

test('accepts only arrays of entries, and sees holes', () => {
  expect([[], [[1, 2]], [[1, 2], 3], new Array(1), new Map(), null].map(isEntries)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
