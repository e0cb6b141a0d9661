import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isMemberOf } from './index.js';

test.each([
  ['an array', () => [1, NaN]],
  ['a set', () => new Set([1, NaN])],
  [
    'the keys of a map',
    () =>
      new Map<number, unknown>([
        [1, '1'],
        [NaN, 2],
      ]),
  ],
  ['an iterator', () => [1, NaN].values()],
  ['a set of another realm', () => runInNewContext('new Set([1, NaN])') as Set<number>],
])('looks in %s', (_name, make) => {
  expect([1, NaN, '1', 2].map((value) => isMemberOf(make(), value))).toEqual([true, true, false, false]);
});

test('names itself where the collection is absent', () => {
  expect(() => isMemberOf(null as never, 1)).toThrow(/^isMemberOf: /);
});

test('asks a WeakSet', () => {
  const key = {};
  expect([key, {}, 1].map((value) => isMemberOf(new WeakSet([key]), value))).toEqual([true, false, false]);
});

test('reads an iterable only as far as the first match', () => {
  const read: number[] = [];
  function* endless() {
    for (let next = 0; ; next++) yield (read[next] = next) === 2 ? NaN : next;
  }
  expect([isMemberOf(endless(), NaN), read]).toEqual([true, [0, 1, 2]]);
  expect(isMemberOf(endless(), -0)).toBe(true);
});
