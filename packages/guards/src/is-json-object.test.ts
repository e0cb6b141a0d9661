import { expect, test } from 'vitest';
import { isJsonObject } from './index.js';

test('accepts only objects that are JSON', () => {
  expect([{ a: [1] }, { a: NaN }, [], null, 'text'].map(isJsonObject)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});
