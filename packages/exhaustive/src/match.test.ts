import { expect, test, vi } from 'vitest';
import { match } from './index.js';

test('calls the one handler for the value', () => {
  const other = vi.fn();
  const shout = (letter: 'a' | 'b') => match(letter, { a: other, b: (value) => value + '!' });
  expect(shout('b')).toBe('b!');
  expect(other).not.toHaveBeenCalled();
});

test('takes numbers, booleans, symbols and the names of inherited methods', () => {
  const token = Symbol();
  expect(match(-1, { [-1]: () => 'number' })).toBe('number');
  expect([true, false].map((flag) => match(flag, { true: () => 1, false: () => 0 }))).toEqual([1, 0]);
  expect(match(token, { [token]: () => 1 })).toBe(1);
  expect(match('toString', { toString: () => 'own' })).toBe('own');
});

test('takes the methods of an instance as handlers', () => {
  class Handlers {
    #answer = 42;
    a() {
      return this.#answer;
    }
  }
  expect(match('a', new Handlers())).toBe(42);
});

test.each([['b'], ['constructor'], ['__proto__'], [undefined], [['a']], [Object.create(null)]])(
  'refuses %o, which has no handler',
  (value) => {
    expect(() => match(value as 'a', { a: () => 0 })).toThrow(
      /^match: expected a value that has a handler, got /,
    );
  },
);

test('has handlers named null and undefined', () => {
  expect([null, undefined].map((value) => match(value, { null: () => 1, undefined: () => 2 }))).toEqual([
    1, 2,
  ]);
});

test.each([['b'], ['toString'], [null], [{}]])('hands %o, which has no handler, to the fallback', (value) => {
  expect(match(value as 'a', { a: () => 0 }, (other) => [other])).toEqual([value]);
});
