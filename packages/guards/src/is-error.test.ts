import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isError } from './index.js';

test('accepts errors of any realm', () => {
  expect([new RangeError(), runInNewContext('new TypeError()'), new DOMException()].map(isError)).toEqual([
    true,
    true,
    true,
  ]);
});

test('refuses lookalikes, and errors whose message is no text', () => {
  const lookalike = { name: 'Error', message: '' };
  const values = [
    lookalike,
    { ...lookalike, [Symbol.toStringTag]: 'Error' },
    Object.assign(new Error(), { message: 1 }),
    null,
  ];
  expect(values.map(isError)).toEqual([false, false, false, false]);
});
