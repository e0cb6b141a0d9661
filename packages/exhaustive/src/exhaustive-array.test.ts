import { expect, test } from 'vitest';
import { exhaustiveArray } from './index.js';

test('returns the list it is given', () => {
  const list = ['b', 'a'] as const;
  expect(exhaustiveArray<'a' | 'b'>()(list)).toBe(list);
  expect(exhaustiveArray<'a'>({ allowRepeats: true })(['a', 'a'])).toEqual(['a', 'a']);
});

test('names itself when the list is absent', () => {
  expect(() => exhaustiveArray<never>()(null as never)).toThrow(
    new TypeError('exhaustiveArray: expected an array, got null'),
  );
});
