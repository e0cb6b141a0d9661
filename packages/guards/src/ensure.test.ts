import { expect, test } from 'vitest';
import {
  anyOf,
  arrayOf,
  ensure,
  instanceOf,
  isNumber,
  isString,
  optional,
  shape,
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
    new TypeError('ensure: unexpected Item {id: 1} at value, expected an instance of Book'),
  );
  expect(() => ensure({ due: 1 }, shape({ due: optional(instanceOf(Date)) }))).toThrow(
    /value\.due, expected an instance of Date$/,
  );
});

test('gives the path from the label', () => {
  expect(() =>
    ensure<unknown, unknown>({ lines: ['a', 1] }, shape({ lines: arrayOf(isString) }), 'order'),
  ).toThrow(new TypeError('ensure: unexpected 1 at order.lines[1]'));
});

test('cuts the middle out of a long path', () => {
  let [value, guard]: [unknown, Guard<unknown>] = ['last', anyOf(isNumber)];
  for (let level = 0; level < 200; level++) [value, guard] = [{ next: value }, shape({ next: guard })];
  expect(() => ensure(value, guard)).toThrow(/^ensure: unexpected "last" at value\.next.{150,200}\.next$/);
});
