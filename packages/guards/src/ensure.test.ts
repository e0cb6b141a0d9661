import { expect, test, vi } from 'vitest';
import {
  anyOf,
  arrayOf,
  ensure,
  instanceOf,
  isNumber,
  isString,
  isError,
  oneOf,
  optional,
  recordOf,
  shape,
  tupleOf,
  withPresent,
  withProp,
  withTag,
  type Guard,
} from './index.js';

class Item {
  id = 1;
}
class Book extends Item {
  pages = 80;
}

test('returns the same value', () => {
  const book: Item = new Book();
  expect(ensure(book, instanceOf(Book))).toBe(book);
});

test('names both classes', () => {
  expect(() => ensure(new Item(), instanceOf(Book))).toThrow(
    new TypeError('ensure: unexpected Item {id} at value, expected an instance of Book'),
  );
  expect(() => ensure({ due: 1 }, shape({ due: optional(instanceOf(Date)) }))).toThrow(
    /value\.due, expected an instance of Date$/,
  );
});

test('gives the path from the label', () => {
  expect(() =>
    ensure<unknown, unknown>({ lines: ['a', 1] }, shape({ lines: arrayOf(isString) }), 'order'),
  ).toThrow(new TypeError('ensure: unexpected 1 at order.lines[1], expected a string'));
});

test('cuts the middle out of a long path', () => {
  let [value, guard]: [unknown, Guard<unknown>] = ['last', anyOf(isNumber)];
  for (let level = 0; level < 200; level++) [value, guard] = [{ next: value }, shape({ next: guard })];
  expect(() => ensure(value, guard)).toThrow(
    /^ensure: unexpected "last" at value\.next.{150,190}\.next, expected a number$/,
  );
});

const isSlug = (value: unknown): value is string => value === 'slug';

test.each<[Guard<unknown>, unknown, string]>([
  [isString, undefined, 'unexpected undefined at value, expected a string'],
  [isError, 1, 'unexpected 1 at value, expected an error'],
  [isSlug, 'a b', 'unexpected "a b" at value, expected a value that passes isSlug'],
  [anyOf(isString, oneOf(1, null)), 2, 'unexpected 2 at value, expected a string or 1 or null'],
  [shape({ id: isString }), 2, 'unexpected 2 at value, expected an object with id'],
  [arrayOf(isString), 2, 'unexpected 2 at value, expected an array, each item a string'],
  [recordOf(isString), [], 'unexpected Array(0) at value, expected a plain object, each value a string'],
  [tupleOf(isString, isNumber), ['a'], 'unexpected Array(1) at value, expected [a string, a number]'],
  [
    withTag('state', 'on', 'off'),
    { state: 'idle' },
    'unexpected "idle" at value.state, expected "on" or "off"',
  ],
  [withTag('state', 'on'), null, 'unexpected null at value, expected an object with state: "on"'],
  [withProp('id'), { name: 'a' }, 'unexpected {name} at value, expected an object with id'],
  [withProp('id', isNumber), {}, 'missing value at value.id, expected a number'],
  [withPresent('a', 'b'), { a: 1, b: null }, 'unexpected null at value.b, expected a value'],
])('says what guard %# expected', (guard, value, message) => {
  expect(() => ensure(value, guard)).toThrow(new TypeError(`ensure: ${message}`));
});

test('calls a function for the label only on failure', () => {
  const label = vi.fn(() => 'row 7');
  expect([ensure<unknown, number>(1, isNumber, label), label.mock.calls]).toEqual([1, []]);
  expect(() => ensure<unknown, number>('1', isNumber, label)).toThrow('ensure: unexpected "1" at row 7,');
});

test('throws whatever else that function gives', () => {
  const own = new RangeError('not found');
  expect(() => ensure<unknown, number>('1', isNumber, () => own)).toThrow(own);
});
