import { expect, test } from 'vitest';
import { keysOf } from './index.js';

test('lists own text keys', () => {
  expect(keysOf({ a: 1, 1: 2, [Symbol()]: 3 })).toEqual(['1', 'a']);
});

test('names itself for null', () => {
  expect(() => keysOf(null as never)).toThrow(/^keysOf: /);
});
