import { expect, test } from 'vitest';
import { assertNever } from './index.js';

test('throws an error that shows the value', () => {
  expect(() => assertNever({ kind: 'blob', id: 1n } as never)).toThrow(
    new TypeError('assertNever: expected no value to be left, got {kind: "blob", id: 1n}'),
  );
});
