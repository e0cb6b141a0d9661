import { expect, test } from 'vitest';
import { isPresent } from './index.js';

test('refuses only null and undefined', () => {
  expect([0, '', false, null, undefined].filter(isPresent)).toEqual([0, '', false]);
});
