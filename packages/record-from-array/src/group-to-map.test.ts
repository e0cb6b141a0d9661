import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupToMap } from './index.js';

test('agrees with a filter for each key, in the order met', () => {
  const row = fc.record({ key: fc.constantFrom(1, '1', NaN, undefined, null), n: fc.nat() });
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const keys = [...new Set(rows.map(({ key }) => key))];
      const model = keys.map((key) => [key, rows.filter((each) => Object.is(each.key, key))]);
      expect([...groupToMap(rows, 'key')]).toEqual(model);
      expect([...groupToMap(rows.values(), (_row, index) => rows[index].key)]).toEqual(model);
    }),
  );
});
