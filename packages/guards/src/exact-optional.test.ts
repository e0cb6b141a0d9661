import { expect, test } from 'vitest';
import { exactOptional, isString, shape } from './index.js';

test('lets a field be absent, and not undefined', () => {
  const isProfile = shape({ nick: exactOptional(isString) });
  expect([{}, { nick: 'a' }, { nick: undefined }, { nick: 1 }].map(isProfile)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('leaves the guard that it is given required', () => {
  exactOptional(isString);
  expect(shape({ nick: isString })({})).toBe(false);
});
