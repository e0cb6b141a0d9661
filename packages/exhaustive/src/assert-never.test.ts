import { expect, test } from 'vitest';
import { assertNever } from './index.js';

test('throws an error that shows the value', () => {
  expect(() => assertNever({ kind: 'blob', id: 1n } as never)).toThrow(
    new TypeError('assertNever: expected no value to be left, got an object with kind "blob"'),
  );
});

test("uses the caller's wording", () => {
  expect(() => assertNever('amber' as never, 'unknown light')).toThrow(
    new TypeError('assertNever: unknown light, got "amber"'),
  );
});

test('refuses a message that is no string', () => {
  expect(() => assertNever('amber' as never, 0 as never)).toThrow(
    /^assertNever: expected a string, .* for the message/,
  );
});
