import { expect, test, vi } from 'vitest';
import { arrayOf, assertIs, isNumber, isString, optional, recordOf, shape } from './index.js';

const isOrder = shape({ lines: optional(arrayOf(shape({ qty: isNumber }))), tags: recordOf(isString) });

test.each([
  [null, 'order is null, expected an object'],
  [{}, 'order.tags is missing, expected a plain object'],
  [{ lines: [{ qty: 1 }, { qty: '2' }] }, 'order.lines[1].qty is a string, expected a number'],
  [{ tags: { 'two words': 1n } }, 'order.tags["two words"] is a bigint, expected a string'],
])('gives the path to the first failure in %o', (value, message) => {
  expect(() => {
    assertIs(value, isOrder, 'order');
  }).toThrow(new TypeError(`assertIs: ${message}`));
});

test('takes any guard, and needs no label', () => {
  expect(() => {
    assertIs(1, isString);
  }).toThrow(new TypeError('assertIs: value is a number, expected a string'));
});

test('a passing check reads each property once', () => {
  const get = vi.fn(() => ({}));
  assertIs(Object.defineProperty({}, 'tags', { get }), isOrder);
  expect(get).toHaveBeenCalledOnce();
});

test("throws the caller's own error", () => {
  const own = new RangeError('not found');
  expect(() => assertIs(1, isString, () => own)).toThrow(own);
});
