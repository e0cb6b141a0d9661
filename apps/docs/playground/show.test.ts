import { expect, test } from 'vitest';
import { show } from './show.js';

test.each([
  ["'<b>'", '<b>'],
  ['-0', -0],
  ["Map(1) { 'a' => Set(1) { 1n } }", new Map([['a', new Set([1n])]])],
  ['RangeError: far', new RangeError('far')],
])('shows %s', (text, value) => {
  expect(show(value)).toBe(text);
});

test('shows an error inside a value without its stack', () => {
  expect(show([new RangeError('far')])).toMatch(/^\[\s+RangeError: far\s+\]$/);
});
