import { expect, test } from 'vitest';
import { enumValues } from './index.js';

enum Mixed {
  Low = -1,
  Half = 0.5,
  Name = 'Low',
  Big = 1e21,
  Other = 'other',
}

test('leaves out reverse mappings, and keeps text that looks like one', () => {
  expect(enumValues(Mixed)).toEqual([-1, 0.5, 'Low', 1e21, 'other']);
});

test('gives a value for each member, aliases included', () => {
  expect(enumValues({ A: 0, B: 0, 0: 'B' })).toEqual([0, 0]);
});

test('names itself for a value that is no enum', () => {
  expect(() => enumValues(null as never)).toThrow(new TypeError('enumValues: expected an enum, got null'));
});
