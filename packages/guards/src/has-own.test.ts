import { expect, test } from 'vitest';
import { hasOwn, isString } from './index.js';

test('sees own properties only', () => {
  expect([hasOwn({ a: undefined }, 'a'), hasOwn('', 'length'), hasOwn({ a: 'x' }, 'a', isString)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([hasOwn({}, '__proto__'), hasOwn(new Map(), 'size'), hasOwn({ a: 1 }, 'a', isString)]).toEqual([
    false,
    false,
    false,
  ]);
});
