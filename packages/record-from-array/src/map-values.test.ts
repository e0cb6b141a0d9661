import { expect, test } from 'vitest';
import { mapValues } from './index.js';

test('keeps every own key, symbols and __proto__ included, and passes undefined through', () => {
  const token = Symbol();
  const record = { a: 1, unset: undefined, [token]: 2, ['__proto__']: 3 };
  expect(mapValues(Object.freeze(record), (value, key) => [value, key])).toStrictEqual({
    a: [1, 'a'],
    unset: undefined,
    [token]: [2, token],
    ['__proto__']: [3, '__proto__'],
  });
});

test("maps an instance's fields and getters, and not its methods", () => {
  class Square {
    side = 2;
    get area() {
      return this.side ** 2;
    }
    grow() {
      this.side++;
    }
  }
  expect(mapValues(new Square(), String)).toStrictEqual({ side: '2', area: '4' });
});

test('gives a record without a prototype for one', () => {
  expect(Object.getPrototypeOf(mapValues(Object.create(null) as Record<string, 1>, String))).toBeNull();
});

test('with skipUndefined off, it maps undefined values, and adds no absent key', () => {
  const form: { name: string | undefined; age?: number } = { name: undefined };
  expect(mapValues(form, (field) => field ?? null, { skipUndefined: false })).toStrictEqual({ name: null });
});

test.each([new Map(), new Set(), new WeakMap(), Promise.resolve()])(
  'refuses %o, which holds no fields',
  (source) => {
    expect(() => mapValues(source as object, String)).toThrow(
      /^mapValues: expected a record, got an instance of \w+/,
    );
  },
);
