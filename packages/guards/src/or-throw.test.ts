import { expect, test } from 'vitest';
import { orThrow } from './index.js';

test('returns every value but null and undefined', () => {
  const values = [0, '', false, NaN, {}];
  expect(values.map((value) => orThrow(value))).toEqual(values);
});

test('shows the value and the label', () => {
  expect(() => orThrow(undefined)).toThrow(new TypeError('orThrow: expected a value, got undefined'));
  expect(() => orThrow(null, 'the port')).toThrow(
    new TypeError('orThrow: expected a value, got null for the port'),
  );
});
