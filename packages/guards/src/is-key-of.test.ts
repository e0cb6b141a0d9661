import { expect, test } from 'vitest';
import { isKeyOf } from './index.js';

test('sees own keys under either spelling', () => {
  expect([1, '1', 'unset'].map((key) => isKeyOf({ 1: 0, unset: undefined }, key))).toEqual([
    true,
    true,
    true,
  ]);
});

test('says no to inherited names, and to values that only print as a key', () => {
  expect(['toString', '__proto__', ['a'], null].map((key) => isKeyOf({ a: 1, null: 2 }, key))).toEqual([
    false,
    false,
    false,
    false,
  ]);
});
