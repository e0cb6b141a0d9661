import { expect, test } from 'vitest';
import { isBigInt, isBoolean, isNumber, isString, isSymbol } from './index.js';

const samples = ['', NaN, false, 0n, Symbol.iterator, null, undefined, Object('boxed')];

test.each([
  [isString, ''],
  [isNumber, NaN],
  [isBoolean, false],
  [isBigInt, 0n],
  [isSymbol, Symbol.iterator],
])('%o keeps only %o', (guard, kept) => {
  expect(samples.filter((sample) => guard(sample))).toEqual([kept]);
});
