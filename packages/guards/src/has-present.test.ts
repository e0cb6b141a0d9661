import { expect, test } from 'vitest';
import { hasPresent } from './index.js';

test('needs every key to be neither null nor undefined', () => {
  const value: Record<string, unknown> = { zero: 0, nothing: null };
  expect([
    hasPresent(value, 'zero'),
    hasPresent(value, 'zero', 'nothing'),
    hasPresent(value, 'other'),
  ]).toEqual([true, false, false]);
});
