import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCoverage } from './index.js';

test('compares as a Set does', () => {
  expect(checkCoverage([1, '1', NaN], new Set([NaN, 1, 'toString']))).toEqual({
    missing: ['1'],
    repeated: [],
    unexpected: ['toString'],
  });
});

test('agrees with counting', () => {
  const list = fc.array(fc.nat(6));
  fc.assert(
    fc.property(list, list, (members, values) => {
      const count = (member: number) => values.filter((value) => value === member).length;
      const distinct = [...new Set(members)];
      const { missing, repeated, unexpected } = checkCoverage(members, values.values());
      expect(missing).toEqual(distinct.filter((member) => count(member) === 0));
      expect(repeated.sort()).toEqual(distinct.filter((member) => count(member) > 1).sort());
      expect(unexpected).toEqual([...new Set(values)].filter((value) => !members.includes(value)));
    }),
  );
});

test('names itself when a list is absent', () => {
  expect(() => checkCoverage(null as never, [])).toThrow(/^checkCoverage: expected an iterable, got null/);
  expect(() => checkCoverage([], null as never)).toThrow(TypeError);
});
