import { expect, test } from 'vitest';
import { assertNever } from './index.js';

test('throws an error that shows the value', () => {
  expect(() => assertNever({ kind: 'blob', id: 1n } as never)).toThrow(
    new TypeError('assertNever: expected no value to be left, got {kind: "blob", id}'),
  );
});

test("uses the caller's wording", () => {
  expect(() => assertNever('amber' as never, 'unknown light')).toThrow(
    new TypeError('assertNever: unknown light, got "amber"'),
  );
});

test('takes no index for a message', () => {
  expect(() => (['amber'] as never[]).forEach(assertNever)).toThrow(
    'assertNever: expected no value to be left, got "amber"',
  );
});
