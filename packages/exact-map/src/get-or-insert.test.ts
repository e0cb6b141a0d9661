import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getOrInsert } from './index.js';

test('the first value under each key stays', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.option(fc.nat(), { nil: undefined }))), (pairs) => {
      const map = new Map<number, number | undefined>();
      for (const [key, value] of pairs)
        expect(getOrInsert(map, key, value)).toBe(pairs.find(([other]) => other === key)?.[1]);
      expect([...map.keys()]).toEqual([...new Set(pairs.map(([key]) => key))]);
    }),
  );
});

test('stores the value in a map whose get has a default', () => {
  class Tally extends Map<string, number> {
    override get(key: string) {
      return super.get(key) ?? 0;
    }
  }
  const tally = new Tally();
  expect([getOrInsert(tally, 'a', 5), [...tally]]).toEqual([5, [['a', 5]]]);
});
