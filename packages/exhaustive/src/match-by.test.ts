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

test('has handlers named null and undefined, for the tag', () => {
  const rows: { tag?: null }[] = [{ tag: null }, {}];
  const handlers = { null: () => 1, undefined: () => 2 };
  expect(rows.map((row) => matchBy(row, 'tag', handlers))).toEqual([1, 2]);
  expect(() => matchBy(null as unknown as { tag?: null }, 'tag', handlers)).toThrow(
    new TypeError('matchBy: expected an object, got null'),
  );
});

test.each([[{ kind: 'blob' }], [null]])('hands %o, which has no handler, to the fallback', (value) => {
  expect(matchBy(value as { kind: 'dot' }, 'kind', { dot: () => 0 }, (other) => [other])).toEqual([value]);
});
