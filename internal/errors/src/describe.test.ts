import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describe } from './describe.js';

const loop: Record<string, unknown> = { kind: 'loop' };
loop.self = loop;
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

test.each([
  ['"1"', '1'],
  ['1n', 1n],
  ['Symbol(id)', Symbol('id')],
  ['[1, "a", object]', [1, 'a', []]],
  ['{kind: "loop", self: object}', loop],
  ['{}', Object.create(null)],
])('shows %s', (text, value) => {
  expect(describe(value)).toBe(text);
});

test('falls back on the kind of a value that cannot be read', () => {
  expect(describe(revoked)).toBe('object');
});

test('gives one short line for any value', () => {
  const long = fc.string({ unit: fc.constantFrom('a', '\n', ' '), minLength: 200 });
  fc.assert(
    fc.property(fc.oneof(fc.anything({ withBigInt: true, withNullPrototype: true }), long), (value) =>
      /^.{1,83}$/u.test(describe(value)),
    ),
  );
});
