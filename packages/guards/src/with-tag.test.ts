import { expect, test } from 'vitest';
import { withTag } from './index.js';

test('filters as hasTag does', () => {
  expect([{ tag: 'a' }, { tag: 'b' }, { tag: 'c' }].filter(withTag('tag', 'a', 'c'))).toEqual([
    { tag: 'a' },
    { tag: 'c' },
  ]);
});
