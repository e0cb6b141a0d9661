import { expect, test, vi } from 'vitest';
import {
  anyOf,
  arrayOf,
  ensure,
  exactOptional,
  instanceOf,
  isJsonObject,
  isJsonValue,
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
    new TypeError('ensure: value is an instance of Item, expected an instance of Book'),
  );
  expect(() => ensure({ due: 1 }, shape({ due: optional(instanceOf(Date)) }))).toThrow(
    /value\.due is a number, expected an instance of Date$/,
  );
});

test('gives the path from the label', () => {
  expect(() =>
    ensure<unknown, unknown>({ lines: ['a', 1] }, shape({ lines: arrayOf(isString) }), 'order'),
  ).toThrow(new TypeError('ensure: order.lines[1] is a number, expected a string'));
});

test('cuts the middle out of a long path', () => {
  let [value, guard]: [unknown, Guard<unknown>] = ['last', anyOf(isNumber)];
  for (let level = 0; level < 200; level++) [value, guard] = [{ next: value }, shape({ next: guard })];
  expect(() => ensure(value, guard)).toThrow(
    /^ensure: value\.next.{150,190}\.next is a string, expected a number$/,
  );
});

const isSlug = (value: unknown): value is string => value === 'slug';
const loop: Record<string, unknown> = {};
loop.self = loop;

test.each<[Guard<unknown>, unknown, string]>([
  [isString, undefined, 'value is undefined, expected a string'],
  [isError, 1, 'value is a number, expected an error'],
  [isSlug, 'a b', 'value is a string, expected a value that passes isSlug'],
  [
    shape({ qty: (qty): qty is 1 => qty === 1 }),
    { qty: 2 },
    'value.qty is a number, expected a value that passes its guard',
  ],
  [oneOf('get', 'a-very-long-api-key'), 'put', 'value is "put", expected "get" or "a-ve"... (19 characters)'],
  [anyOf(isString, oneOf(1, null)), 2, 'value is a number, expected a string or 1 or null'],
  [anyOf(), 2, 'value is a number, expected nothing'],
  [shape({ id: isString }), [], 'value is an array of length 0, expected an object'],
  [
    shape({ 'a field of our own, in full': isString }),
    {},
    'value["a field of our own, in full"] is missing, expected a string',
  ],
  [
    shape({ nick: exactOptional(isString) }),
    { nick: undefined },
    'value.nick is undefined, expected a string',
  ],
  [arrayOf(isString), 2, 'value is a number, expected an array'],
  [recordOf(isString), new Map(), 'value is an instance of Map, expected a plain object'],
  [
    recordOf(isString),
    { sid_0123456789abcdef: 1 },
    'value["sid_"... (20 characters)] is a number, expected a string',
  ],
  [tupleOf(isString, isNumber), ['a'], 'value is an array of length 1, expected an array of length 2'],
  [
    withTag('step', 'on', 'off'),
    { step: 'WAITING_FOR_APPROVAL' },
    'value.step is "WAITING_FOR_APPROVAL", expected "on" or "off"',
  ],
  [withTag('state', 'on'), null, 'value is null, expected an object'],
  [withProp('id'), { name: 'a' }, 'value.id is missing, expected any value'],
  [withProp('id', isNumber), {}, 'value.id is missing, expected a number'],
  [withPresent('a', 'b'), { a: 1, b: null }, 'value.b is null, expected a value'],
  [isJsonValue, { rows: [1, { at: new Date() }] }, 'value.rows[1].at is an instance of Date, expected JSON'],
  [isJsonObject, loop, 'value.self is a cycle, expected JSON'],
  [isJsonObject, [], 'value is an array of length 0, expected a JSON object'],
])('says what guard %# expected', (guard, value, message) => {
  expect(() => ensure(value, guard)).toThrow(new TypeError(`ensure: ${message}`));
});

test('calls a function for the label only on failure', () => {
  const label = vi.fn(() => 'row 7');
  expect([ensure<unknown, number>(1, isNumber, label), label.mock.calls]).toEqual([1, []]);
  expect(() => ensure<unknown, number>('1', isNumber, label)).toThrow('ensure: row 7 is a string,');
});

test('throws whatever else that function gives', () => {
  const own = new RangeError('not found');
  expect(() => ensure<unknown, number>('1', isNumber, () => own)).toThrow(own);
});

test('hands that function our error, and throws ours if it gives nothing', () => {
  const fail = (label: (error: TypeError) => unknown) => () =>
    ensure<unknown, unknown>({}, shape({ qty: isNumber }), label);
  const message = 'ensure: value.qty is missing, expected a number';
  expect(fail((error) => new RangeError(error.message))).toThrow(new RangeError(message));
  expect(fail(() => undefined)).toThrow(new TypeError(message));
});

const isInvoice = shape({ amount: isString, vat: isString, kind: oneOf('invoice') });
const isCard = shape({ amount: isNumber, currency: oneOf('EUR', 'USD'), kind: oneOf('card') });
const isPayment = anyOf(isInvoice, isCard, oneOf(null));

test.each<[Guard<unknown>, unknown, string]>([
  [isPayment, { kind: 'card', currency: 'EUR', amount: '1' }, 'value.amount is a string, expected a number'],
  [
    isPayment,
    { kind: 'card', currency: 'XYZ', amount: 1 },
    'value.currency is "XYZ", expected "EUR" or "USD"',
  ],
  [isPayment, { kind: 'invoice', amount: '1' }, 'value.vat is missing, expected a string'],
  [isPayment, { kind: 'cash', currency: 'EUR' }, 'value.kind is "cash", expected "invoice" or "card"'],
  [isPayment, 7, 'value is a number, expected an object or null'],
  [
    anyOf(withTag('kind', 'cash'), anyOf(isCard, isString)),
    { kind: 'card', currency: 'EUR' },
    'value.amount is missing, expected a number',
  ],
  [anyOf(arrayOf(isString), isCard), [1], 'value[0] is a number, expected a string'],
  [
    anyOf(shape({ pin: isNumber }), shape({ ticket: isString })),
    {},
    'value is an object, expected a number at .pin or a string at .ticket',
  ],
])('follows union %# to the field at fault', (guard, value, message) => {
  expect(() => ensure(value, guard)).toThrow(new TypeError(`ensure: ${message}`));
});
