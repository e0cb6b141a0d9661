import { runInNewContext } from 'node:vm';
import { types } from 'node:util';
import { expect, test, vi } from 'vitest';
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

test('asks Error.isError, which knows an error of another realm that has a tag', () => {
  const tagged: unknown = runInNewContext(
    "new (class extends Error { [Symbol.toStringTag] = 'DOMException' })()",
  );
  vi.stubGlobal('Error', Object.assign(class extends Error {}, { isError: types.isNativeError }));
  const answer = isError(tagged);
  vi.unstubAllGlobals();
  expect(answer).toBe(true);
});
