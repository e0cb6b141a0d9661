import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { isJsonValue } from './index.js';

test('accepts whatever JSON.parse returns, in any realm', () => {
  fc.assert(fc.property(fc.json(), (text) => isJsonValue(JSON.parse(text))));
  expect([runInNewContext('({ a: [{}] })'), Object.create(null)].map(isJsonValue)).toEqual([true, true]);
});

class List extends Array {}
const hidden = Object.defineProperty({}, 'toJSON', { value: () => 1 });

test.each([
  [NaN],
  [Infinity],
  [undefined],
  [1n],
  [() => 0],
  [new Date()],
  [new Map()],
  [new Array(1)],
  [new List()],
  [hidden],
])('refuses %o at any depth', (value) => {
  expect([value, [value], { a: [{ b: value }] }].map(isJsonValue)).toEqual([false, false, false]);
});

test('refuses a cycle', () => {
  const loop: unknown[] = [];
  loop.push({ loop });
  expect(isJsonValue(loop)).toBe(false);
});

test('visits a shared node once', () => {
  const get = vi.fn(() => 1);
  let node: unknown = Object.defineProperty({}, 'leaf', { get, enumerable: true });
  for (let level = 0; level < 100; level++) node = [node, node];
  expect([isJsonValue(node), get.mock.calls.length]).toEqual([true, 1]);
});

test('100,000 levels overflow no stack', () => {
  let node: unknown = null;
  for (let level = 0; level < 50_000; level++) node = [{ node }];
  expect(isJsonValue(node)).toBe(true);
});
