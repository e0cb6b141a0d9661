import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isArray } from './index.js';

test('accepts arrays of any realm, and nothing that only looks like one', () => {
  expect([[], runInNewContext('[]'), { length: 0 }, new Uint8Array(), ''].map(isArray)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
