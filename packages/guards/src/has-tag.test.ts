import { expect, test } from 'vitest';
import { hasTag } from './index.js';

test('compares the tag exactly', () => {
  const values: { tag?: unknown }[] = [{ tag: 1 }, { tag: null }, { tag: '1' }, {}];
  expect(values.map((value) => hasTag(value, 'tag', 1, null))).toEqual([true, true, false, false]);
});
