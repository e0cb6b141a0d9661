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
  ['Array(3)', [1, 'a', []]],
  ['{kind: "loop", self}', loop],
  ['{type: 1, id}', { id: 'a', type: 1 }],
  ['{kind}', { kind: { secret: 'a' } }],
  ['{}', Object.create(null)],
  ['"New  York"', 'New  York'],
  ['Date 1970-01-01T00:00:00.000Z', new Date(0)],
  ['RangeError {}', new RangeError('too far')],
  ['URL {}', new URL('https://ann:secret@example.com')],
  ['function parseInt', parseInt],
  ['Map {}', new Map()],
  ['Uint8Array(2)', new Uint8Array(2)],
  ['{a\\u001b\\u2028}', { 'a\x1b\u2028': 1 }],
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

test('reads no item of a list', () => {
  const read: unknown[] = [];
  const list = new Proxy(Array<number>(1e6).fill(0), {
    get: (target, key) => (read.push(key), Reflect.get(target, key) as unknown),
    ownKeys: () => expect.unreachable(),
  });
  expect(describe(list)).toBe('Array(1000000)');
  expect(read.length).toBeLessThan(3);
});

test('cuts a long string, and a large buffer', () => {
  expect(describe('€'.repeat(2e7))).toBe(`"${'€'.repeat(79)}...`);
  expect(describe(Buffer.alloc(5e7))).toBe('Buffer(50000000)');
});
