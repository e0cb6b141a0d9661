import { expect, test, vi } from 'vitest';
import { getOrElse } from './index.js';

test('calls the fallback only for an absent key, and stores nothing', () => {
  const map = new Map([['unset', undefined]]);
  const fallback = vi.fn((key: string) => key);
  expect([getOrElse(map, 'unset', fallback), getOrElse(map, 'b', fallback)]).toEqual([undefined, 'b']);
  expect([fallback.mock.calls.length, map.size]).toEqual([1, 1]);
});

test('does not take the null of Headers for a value', () => {
  expect(getOrElse(new Headers(), 'accept', () => '*/*')).toBe('*/*');
});
