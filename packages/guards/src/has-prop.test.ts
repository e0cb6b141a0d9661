import { expect, test, vi } from 'vitest';
import { hasProp, isString, optional } from './index.js';

test('answers as `in` does, on primitives too', () => {
  expect([
    hasProp({ a: undefined }, 'a'),
    hasProp({}, 'toString'),
    hasProp('', 'length'),
    hasProp([0], '0'),
  ]).toEqual([true, true, true, true]);
  expect([hasProp({}, 'a'), hasProp(null, 'toString'), hasProp(undefined, 'toString')]).toEqual([
    false,
    false,
    false,
  ]);
});

test('asks the guard only about a property that is there', () => {
  expect(
    [{ a: 'x' }, { a: undefined }, { a: 1 }, {}].map((value) => hasProp(value, 'a', optional(isString))),
  ).toEqual([true, true, false, false]);
});

test('runs a getter only for a guard, and once', () => {
  const get = vi.fn(() => 'x');
  const value = Object.defineProperty({}, 'a', { get });
  expect([hasProp(value, 'a'), hasProp(value, 'a', isString), get.mock.calls.length]).toEqual([
    true,
    true,
    1,
  ]);
});

test("does not hide an error in the caller's own guard", () => {
  expect(() => hasProp({ a: '%' }, 'a', (text): text is 'x' => decodeURI(text) === 'x')).toThrow(URIError);
});
