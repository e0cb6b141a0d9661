import { expect, test } from 'vitest';
import { matchBy } from './index.js';

type Shape = { kind: 'dot' } | { kind: 'bar'; length: number };
const lengthOf = (shape: Shape) => matchBy(shape, 'kind', { dot: () => 0, bar: (bar) => bar.length });

test('hands the object to the handler for its tag', () => {
  expect([lengthOf({ kind: 'dot' }), lengthOf({ kind: 'bar', length: 3 })]).toEqual([0, 3]);
});

test('shows a tag that has no handler, and its key', () => {
  expect(() => lengthOf({ kind: 'blob' } as never)).toThrow(
    new TypeError('matchBy: expected a value that has a handler, got "blob" at kind'),
  );
  expect(() => lengthOf(null as never)).toThrow(/^matchBy: /);
});
