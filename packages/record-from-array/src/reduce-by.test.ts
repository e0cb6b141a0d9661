import { expect, test, vi } from 'vitest';
import { reduceBy } from './index.js';

test('gives each key an accumulator of its own', () => {
  const indexes = reduceBy(
    ['a', 'b', 'a'],
    (item) => item,
    (seen, _item, index) => seen.add(index),
    () => new Set<number>(),
  );
  expect(indexes).toEqual({ a: new Set([0, 2]), b: new Set([1]) });
});

test('an accumulator that is undefined does not start again', () => {
  const initial = vi.fn((): 0 | undefined => 0);
  expect(
    reduceBy(
      [1, 2],
      () => 'key',
      () => undefined,
      initial,
    ),
  ).toEqual({ key: undefined });
  expect(initial).toHaveBeenCalledOnce();
});
