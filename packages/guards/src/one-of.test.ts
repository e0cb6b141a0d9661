import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oneOf } from './index.js';

test('agrees with a Set, for short and long lists', () => {
  const value = fc.constantFrom<{}>(0, -0, NaN, '0', true, 0n, 'a', 'b');
  fc.assert(
    fc.property(
      fc.array(value, { maxLength: 30, size: 'max' }),
      value,
      (values, probe) => oneOf(...values)(probe) === new Set(values).has(probe),
    ),
  );
});

test('refuses a list that was not spread', () => {
  expect(() => oneOf(['a'] as never)).toThrow(
    /^oneOf: expected values, so spread the list, got an array of length 1/,
  );
});
