import { expect, test } from 'vitest';
import { totalMap } from './index.js';

test('makes a native Map in which 1 and "1" are two keys', () => {
  expect(
    totalMap([
      [1, 'n'],
      ['1', 's'],
    ]),
  ).toStrictEqual(
    new Map<unknown, string>([
      [1, 'n'],
      ['1', 's'],
    ]),
  );
});

test('names itself for null', () => {
  expect(() => totalMap(null as never)).toThrow(/^totalMap: /);
});

test('copies a total map', () => {
  const seats = totalMap([['front', 1]]);
  expect([totalMap(seats).set('front', 0).get('front'), seats.get('front')]).toEqual([0, 1]);
});
