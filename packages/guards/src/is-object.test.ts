import { expect, test } from 'vitest';
import { isObject } from './index.js';

test('accepts objects and arrays, and not null or functions', () => {
  expect([{}, [], Object.create(null), null, () => 0, ''].map(isObject)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
