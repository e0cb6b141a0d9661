import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describe, describeKey, describeTag } from './describe.js';

const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

test.each([
  ['a string', '1'],
  ['a number', 481516],
  ['a bigint', 1n],
  ['a symbol', Symbol('id')],
  ['a function', parseInt],
  ['NaN', NaN],
  ['false', false],
  ['null', null],
  ['an array of length 3', [1, 'a', []]],
  ['an object', Object.create(null)],
  ['an object', { kind: { secret: 'a' } }],
  ['an object with type 1, status "paid"', { id: 'a', status: 'paid', type: 1 }],
  ['an instance of Date', new Date(0)],
  ['an instance of URL', new URL('https://ann:secret@example.com')],
  ['an instance of Response with type "default", status 404', new Response(null, { status: 404 })],
])('shows a value as %s', (text, value) => {
  expect(describe(value)).toBe(text);
});

test.each([
  ['"New  York"', 'New  York'],
  ['"0123456789abcdef"', '0123456789abcdef'],
  ['"0123"... (17 characters)', '0123456789abcdefg'],
  ['"a\\u001b\\u2028"', 'a\x1b\u2028'],
  ['500', 500],
  ['1n', 1n],
  ['Symbol("id")', Symbol('id')],
  ['1970-01-01T00:00:00.000Z', new Date(0)],
  ['an instance of Date', new Date(NaN)],
  ['an object', { id: 1 }],
])('shows a key as %s', (text, key) => {
  expect(describeKey(key)).toBe(text);
});

test('shows a tag whole, up to a line', () => {
  expect(describeTag('PAYMENT_METHOD_CHANGED')).toBe('"PAYMENT_METHOD_CHANGED"');
  expect(describeTag('€'.repeat(2e7))).toBe(`"${'€'.repeat(79)}...`);
});

test.each([describe, describeKey, describeTag])('%o gives one short line for any value', (show) => {
  const long = fc.string({ unit: fc.constantFrom('a', '\n', ' '), minLength: 200 });
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true });
  const values = fc.oneof(anything, long, fc.record({ kind: long, state: long }));
  fc.assert(fc.property(values, (value) => /^.{1,123}$/u.test(show(value))));
  expect(show(revoked)).toBe('an object');
});

test('reads no item of a list', () => {
  const read: unknown[] = [];
  const list = new Proxy(Array<number>(1e6).fill(0), {
    get: (target, key) => (read.push(key), Reflect.get(target, key) as unknown),
    ownKeys: () => expect.unreachable(),
  });
  expect(describe(list)).toBe('an array of length 1000000');
  expect(read).toEqual(['length']);
});
