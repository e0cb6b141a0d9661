import { expect, test } from 'vitest';
import { isNonEmpty } from './index.js';

test('is true for an array with a first element, even an undefined one', () => {
  expect([[0], [undefined], [], new Array(1), null].map(isNonEmpty)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('is false for what is no array', () => {
  expect(['text', { 0: 1, length: 1 }].map((value) => isNonEmpty(value as never))).toEqual([false, false]);
});
