import { expect, test } from 'vitest';
import { exactMap } from './index.js';

test('makes a native Map that survives cloning, with values as given', () => {
  const map = exactMap([
    ['tags', []],
    ['path', [[0, 1]]],
  ]);
  expect(Object.getPrototypeOf(map)).toBe(Map.prototype);
  expect(structuredClone(map)).toEqual(
    new Map([
      ['tags', []],
      ['path', [[0, 1]]],
    ]),
  );
});

test('starts empty, or from any iterable, which it copies', () => {
  const source = new Map([['a', 1]]);
  exactMap(source).set('b', 2);
  expect([exactMap().size, exactMap(source.entries()).get('a'), source.size]).toEqual([0, 1, 1]);
});

test('names itself, the value and its position for bad input', () => {
  expect(() => exactMap(null as never)).toThrow(new TypeError('exactMap: expected an iterable, got null'));
  expect(() => exactMap([{ key: 'a', value: 1 }] as never)).toThrow(
    new TypeError('exactMap: expected a [key, value] pair, got an object at index 0'),
  );
});
