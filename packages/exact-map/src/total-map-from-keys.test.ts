import { expect, test } from 'vitest';
import { totalMapFromKeys } from './index.js';

test('calls the function with each key and its index', () => {
  expect(totalMapFromKeys(['a', 'b'], (key, index) => key + String(index))).toStrictEqual(
    new Map([
      ['a', 'a0'],
      ['b', 'b1'],
    ]),
  );
});

test('names itself for null', () => {
  expect(() => totalMapFromKeys(null as never, () => 0)).toThrow(/^totalMapFromKeys: /);
});
