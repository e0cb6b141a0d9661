import { expect, test } from 'vitest';
import { isString, optional, shape } from './index.js';

test('adds undefined, and not null', () => {
  expect([undefined, 'a', null].map(optional(isString))).toEqual([true, true, false]);
});

test('leaves the guard that it wraps as it was', () => {
  optional(isString);
  expect(shape({ a: isString })({})).toBe(false);
});
