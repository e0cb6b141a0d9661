import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partition } from './index.js';

test('agrees with two filters, on any iterable', () => {
  const isKept = (item: number, index: number) => (item + index) % 2;
  fc.assert(
    fc.property(fc.array(fc.nat()), (items) => {
      expect(partition(items.values(), isKept)).toEqual([
        items.filter(isKept),
        items.filter((item, index) => !isKept(item, index)),
      ]);
    }),
  );
});
