import { expect, test } from 'vitest';
import { isDefined } from './index.js';

test('refuses only undefined', () => {
  expect([0, '', null, undefined].filter(isDefined)).toEqual([0, '', null]);
});
