import { expect, test } from 'vitest';
import { appendOnlyMap } from './index.js';

test('makes a native Map, empty or from entries', () => {
  expect(appendOnlyMap()).toStrictEqual(new Map());
  expect(appendOnlyMap([['a', 1]]).set('b', 2)).toStrictEqual(
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
  );
});

test('names itself, the value and its position for bad input', () => {
  expect(() => appendOnlyMap(null as never)).toThrow(
    new TypeError('appendOnlyMap: expected an iterable, got null'),
  );
  expect(() => appendOnlyMap([['a', 1], 'bc'] as never)).toThrow(
    new TypeError('appendOnlyMap: expected a [key, value] pair, got a string at index 1'),
  );
});
