import { expect, test } from 'vitest';
import { countBy } from './index.js';

test('counts by a field', () => {
  expect(countBy(['a', 'bb', 'c'], 'length')).toEqual({ 1: 2, 2: 1 });
});
