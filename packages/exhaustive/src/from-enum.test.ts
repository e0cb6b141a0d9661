import { expect, test, vi } from 'vitest';
import { fromEnum } from './index.js';

enum Level {
  Low,
  High,
  Off = 'off',
}

test('has a key for each value, and none for a reverse mapping', () => {
  expect(fromEnum(Level, (level, name) => [level, name])).toStrictEqual({
    0: [0, 'Low'],
    1: [1, 'High'],
    off: ['off', 'Off'],
  });
});

test('calls the function once for members with one value', () => {
  const valueOf = vi.fn((_value: unknown, name: string) => name);
  expect(fromEnum({ A: 0, B: 0 }, valueOf)).toStrictEqual({ 0: 'A' });
  expect(valueOf).toHaveBeenCalledOnce();
});

test('stores __proto__ as a key', () => {
  expect(Object.entries(fromEnum({ A: '__proto__' }, () => 1))).toEqual([['__proto__', 1]]);
});
