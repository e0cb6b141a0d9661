import { expect, test } from 'vitest';
import { isFunction, isNumber, isString, oneOf, optional, shape } from './index.js';

test('checks each property, own or inherited, and allows others', () => {
  const isSized = shape({ size: isNumber });
  expect([{ size: 1, extra: 0 }, new Map(), { size: '1' }, {}, null].map(isSized)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('only an optional key may be absent', () => {
  expect([{}, { a: undefined }, { a: 1 }].map(shape({ a: optional(isString) }))).toEqual([true, true, false]);
  expect([{}, { a: undefined }].map(shape({ a: oneOf(undefined) }))).toEqual([false, true]);
});

test('refuses primitives and arrays, and checks symbol keys', () => {
  expect(['text', [], { length: 0 }].map(shape({ length: isNumber }))).toEqual([false, false, true]);
  expect(shape({ theme: optional(isString) })(['dark'])).toBe(false);
  expect([new Set(), {}].map(shape({ [Symbol.iterator]: isFunction }))).toEqual([true, false]);
});

test('refuses an optional property that cannot be read', () => {
  expect(
    shape({ a: optional(isString) })({
      get a() {
        return decodeURI('%');
      },
    }),
  ).toBe(false);
});

test('reports bad input as it is built', () => {
  expect(() => shape({ id: 'string' } as never)).toThrow(
    new TypeError('shape: expected a guard, got a string at id'),
  );
  expect(() => shape(null as never)).toThrow(/^shape: /);
});
