import { expect, test } from 'vitest';
import { withPresent } from './index.js';

test('filters as hasPresent does', () => {
  expect([{ a: null }, { a: 0 }, {}].filter(withPresent('a'))).toEqual([{ a: 0 }]);
});
