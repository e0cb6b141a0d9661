import { expect, test } from 'vitest';
import { totalMapOf } from './index.js';

test('makes a native Map', () => {
  expect(
    totalMapOf<boolean, number>()([
      [true, 1],
      [false, 0],
    ]),
  ).toStrictEqual(
    new Map([
      [true, 1],
      [false, 0],
    ]),
  );
});

test('names itself for null', () => {
  expect(() => totalMapOf<never, 0>()(null as never)).toThrow(/^totalMapOf: /);
});
