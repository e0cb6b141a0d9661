import { expect, test, vi } from 'vitest';
import { getOrInsertComputed } from './index.js';

test('computes once, from the key as stored', () => {
  const map = new Map<number, number>();
  const compute = vi.fn((key: number) => key);
  expect([getOrInsertComputed(map, -0, compute), getOrInsertComputed(map, 0, compute)]).toEqual([0, 0]);
  expect(compute).toHaveBeenCalledOnce();
});

test('the computed value wins over one that the callback stored', () => {
  const map = new Map<string, number>();
  expect(getOrInsertComputed(map, 'a', () => map.set('a', 5).size)).toBe(1);
  expect(map.get('a')).toBe(1);
});

test('stores nothing if the callback throws', () => {
  const map = new Map<string, string>();
  expect(() => getOrInsertComputed(map, 'a', () => decodeURI('%'))).toThrow(URIError);
  expect(map.size).toBe(0);
});

test('refuses a callback that is no function, even for a present key', () => {
  expect(() => getOrInsertComputed(new Map([['a', 1]]), 'a', 2 as never)).toThrow(
    new TypeError('getOrInsertComputed: expected a function, got a number'),
  );
});

test('refuses a key that a WeakMap cannot hold before it computes anything', () => {
  const compute = vi.fn(() => 1);
  for (const key of [1, Symbol.for('registered')])
    expect(() => getOrInsertComputed(new WeakMap<object, number>(), key as never, compute)).toThrow(
      /^getOrInsertComputed: expected a key that a WeakMap can hold/,
    );
  expect(compute).not.toHaveBeenCalled();
});

test('gives the computed value if the map does not keep it', () => {
  const forgetful = {
    has: () => false,
    get: (): number | undefined => undefined,
    set: (_key: string, value: number) => value,
  };
  expect(getOrInsertComputed(forgetful, 'a', () => 1)).toBe(1);
});

test('computes anew for a cache that notices expiry in get', () => {
  class Expiring extends Map<string, number> {
    override get(key: string) {
      if (super.get(key) === 1) this.delete(key);
      return super.get(key);
    }
  }
  expect(getOrInsertComputed(new Expiring([['rate', 1]]), 'rate', () => 2)).toBe(2);
});
