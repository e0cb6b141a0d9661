import { expect, test } from 'vitest';
import { getIf } from './index.js';

const isText = (value: unknown): value is string => typeof value === 'string';

test('gives the value if it passes, and otherwise undefined', () => {
  const cells = new Map<string, unknown>([
    ['a', 'text'],
    ['b', 1],
  ]);
  expect(['a', 'b', 'c'].map((key) => getIf(cells, key, isText))).toEqual(['text', undefined, undefined]);
});

test('asks the guard about a stored undefined, and not about an absent key', () => {
  const seen: unknown[] = [];
  const watch = (value: unknown): value is undefined => seen.push(value) > 0;
  for (const key of ['unset', 'absent']) getIf(new Map([['unset', undefined]]), key, watch);
  expect(seen).toEqual([undefined]);
});
