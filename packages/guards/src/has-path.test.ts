import { expect, test } from 'vitest';
import { hasPath, isString, optional } from './index.js';

const value: unknown = { rows: [{ n: 0, nothing: null, unset: undefined }] };

test('needs a defined value at the end', () => {
  expect(['n', 'nothing', 'unset', 'other'].map((key) => hasPath(value, ['rows', 0, key]))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([hasPath(value, ['rows', 0, 'nothing', 'deeper']), hasPath(value, []), hasPath(null, [])]).toEqual([
    false,
    true,
    false,
  ]);
});

test('asks the guard only about a value that is there', () => {
  expect(['unset', 'n', 'other'].map((key) => hasPath(value, ['rows', 0, key], optional(isString)))).toEqual([
    true,
    false,
    false,
  ]);
});

test('names itself where the path is absent', () => {
  expect(() => hasPath(value, null as never)).toThrow(/^hasPath: /);
});
