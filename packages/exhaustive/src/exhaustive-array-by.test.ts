import { expect, test } from 'vitest';
import { exhaustiveArrayBy } from './index.js';

test('returns the list it is given', () => {
  const list = [{ id: 'a' }] as const;
  expect(exhaustiveArrayBy<{ id: 'a' }>()('id', list)).toBe(list);
});

test('names itself when the list is no array', () => {
  expect(() => exhaustiveArrayBy<{ id: never }>()('id', null as never)).toThrow(
    new TypeError('exhaustiveArrayBy: expected an array, got null'),
  );
});
