import { expect, test } from 'vitest';
import { guarded } from './index.js';

test('returns its argument', () => {
  const map = new Map([['a', 1]]);
  expect(guarded(map)).toBe(map);
});
