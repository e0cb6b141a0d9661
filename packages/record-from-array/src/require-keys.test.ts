import { expect, test } from 'vitest';
import { requireKeys } from './index.js';

test('returns the record, in which null and getters are there', () => {
  const record = { a: null };
  expect(requireKeys(record, ['a'])).toBe(record);
  expect(requireKeys(new Map(), ['size']).size).toBe(0);
});

test('lists every missing key, inherited names among them', () => {
  const record: Record<string, number> = { a: 1 };
  expect(() => requireKeys(record, ['a', 'b', 'toString'])).toThrow(
    new RangeError('requireKeys: missing "b" at index 1, "toString" at index 2'),
  );
});

test('names itself for bad input', () => {
  expect(() => requireKeys(null as never, [])).toThrow(
    new TypeError('requireKeys: expected an object, got null'),
  );
  expect(() => requireKeys({}, null as never)).toThrow(/^requireKeys: /);
});

test('shows three missing keys, and counts the rest', () => {
  expect(() => requireKeys<Record<string, 1>, string[]>({}, ['a', 'b', 'c', 'd', 'e'])).toThrow(
    /"c" at index 2 and 2 more$/,
  );
});

test('refuses a key that holds undefined, as an unset environment variable does', () => {
  const env: Record<string, string | undefined> = { URL: undefined };
  expect(() => requireKeys(env, ['URL'])).toThrow(new RangeError('requireKeys: missing "URL" at index 0'));
});
