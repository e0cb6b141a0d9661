import { expect, test } from 'vitest';
import { isFunction } from './index.js';

test('accepts functions and classes', () => {
  expect([() => 0, Date, {}, null].map(isFunction)).toEqual([true, true, false, false]);
});
