import { expect, test } from 'vitest';
import { enumKeys } from './index.js';

enum Level {
  Low = 2,
  High = 1,
  Off = 'off',
}

test('gives the names in the order declared', () => {
  expect(enumKeys(Level)).toEqual(['Low', 'High', 'Off']);
});

test('names itself for a value that is no enum', () => {
  expect(() => enumKeys('text' as never)).toThrow(/^enumKeys: /);
});

test('leaves out the functions of a merged namespace, and keeps its constants', () => {
  expect(enumKeys({ Low: 0, 0: 'Low', parse: () => 0, fallback: 'none' })).toEqual(['Low', 'fallback']);
});
