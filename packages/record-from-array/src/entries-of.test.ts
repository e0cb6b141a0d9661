import { expect, test } from 'vitest';
import { entriesOf } from './index.js';

test('lists own text keys with their values', () => {
  expect(entriesOf({ a: undefined, 1: 2 })).toEqual([
    ['1', 2],
    ['a', undefined],
  ]);
});

test('names itself for null', () => {
  expect(() => entriesOf(null as never)).toThrow(/^entriesOf: /);
});
