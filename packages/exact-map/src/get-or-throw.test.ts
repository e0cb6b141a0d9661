import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { getOrThrow } from './index.js';

test('gives a stored value, undefined included, from any kind of map', () => {
  const key = {};
  expect(getOrThrow(new Map([['a', undefined]]), 'a')).toBeUndefined();
  expect(getOrThrow(new WeakMap([[key, 1]]), key)).toBe(1);
  expect(getOrThrow(runInNewContext('new Map([[1, 2]])') as Map<number, number>, 1)).toBe(2);
});

test('shows an absent key', () => {
  expect(() => getOrThrow(new Map<unknown, 1>(), '1')).toThrow(new RangeError('getOrThrow: missing key "1"'));
  expect(() => getOrThrow(new Map<unknown, 1>(), Symbol('id'))).toThrow(/Symbol\("id"\)/);
});

test('names itself for a value that is no map', () => {
  expect(() => getOrThrow(null as unknown as Map<1, 1>, 1)).toThrow(
    new TypeError('getOrThrow: expected a map, got null'),
  );
});

test('shows the key and the value that fails a guard', () => {
  const cells = new Map<string, unknown>([
    ['a', 'text'],
    ['b', 1],
  ]);
  const isText = (value: unknown): value is string => typeof value === 'string';
  expect(getOrThrow(cells, 'a', isText)).toBe('text');
  expect(() => getOrThrow(cells, 'b', isText)).toThrow(
    new TypeError('getOrThrow: expected a value that passes isText, got a number under "b"'),
  );
  expect(() => getOrThrow(cells, 'c', isText)).toThrow(RangeError);
});

test('takes null for a value only if the key is there', () => {
  expect(getOrThrow(new Map([['a', null]]), 'a')).toBeNull();
  expect(() => getOrThrow(new URLSearchParams(), 'page')).toThrow(RangeError);
});
