import { expect, test } from 'vitest';
import { hasDefined } from './index.js';

test('needs every key to be defined, which null and falsy values are', () => {
  const value: Record<string, unknown> = { zero: 0, nothing: null, unset: undefined };
  expect([
    hasDefined(value, 'zero', 'nothing'),
    hasDefined(value, 'zero', 'unset'),
    hasDefined(value, 'other'),
  ]).toEqual([true, false, false]);
});

test('counts getters, and says no to null whatever the keys', () => {
  expect([hasDefined(new Map(), 'size'), hasDefined(null)]).toEqual([true, false]);
});
