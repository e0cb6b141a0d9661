import { expect, test } from 'vitest';
import { fromEntries } from './index.js';

test('takes any iterable of pairs, symbols included', () => {
  const token = Symbol();
  expect(
    fromEntries(
      new Map<PropertyKey, number>([
        ['a', 1],
        [token, 2],
      ]),
    ),
  ).toEqual({ a: 1, [token]: 2 });
});

test('reports an entry that is no pair', () => {
  expect(() => fromEntries([['a', 1], 'bc' as never])).toThrow(
    new TypeError('fromEntries: expected a [key, value] pair, got a string at index 1'),
  );
});
