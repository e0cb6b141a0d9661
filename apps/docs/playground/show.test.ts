import { expect, test } from 'vitest';
import { show } from './show.js';

const loop: unknown[] = [];
loop.push(loop);

test.each([
  ['<b>', '<b>'],
  ['{ a: ["x", 1n, undefined], b: {} }', { a: ['x', 1n, undefined], b: Object.create(null) }],
  ['Map { "a" => Set { 1 } }', new Map([['a', new Set([1])]])],
  ['RangeError: far', new RangeError('far')],
  ['[[circular]]', loop],
])('shows %s', (text, value) => {
  expect(show(value)).toBe(text);
});
