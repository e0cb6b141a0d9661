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

test('takes a function for the label, or for an error of its own', () => {
  const own = new RangeError('not found');
  expect(orThrow(0, () => expect.unreachable())).toBe(0);
  expect(() => orThrow(null, () => 'row 7')).toThrow('got null for row 7');
  expect(() => orThrow(null, () => own)).toThrow(own);
  expect(() => orThrow(null, () => undefined)).toThrow(new TypeError('orThrow: expected a value, got null'));
});

test('keeps the label to one line', () => {
  expect(() => orThrow(null, `a\nb${'c'.repeat(1e4)}`)).toThrow(/ for a\\u000abc{192}\.\.\.$/);
});
