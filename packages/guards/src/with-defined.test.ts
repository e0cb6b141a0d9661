import { expect, test } from 'vitest';
import { withDefined } from './index.js';

test('filters as hasDefined does', () => {
  expect([{ a: null, b: 0 }, { a: 1 }, null].filter(withDefined('a', 'b'))).toEqual([{ a: null, b: 0 }]);
});
