import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toError } from './index.js';

test('returns an error of any realm as it is', () => {
  for (const error of [new RangeError('far'), runInNewContext('new Error()')])
    expect(toError(error)).toBe(error);
});

test.each([
  ['timed out', 'timed out'],
  [{ code: 4001, message: 'declined' }, 'declined'],
  [{ message: 7, token: 'secret' }, '{message, token} was thrown'],
  [undefined, 'undefined was thrown'],
])('makes %o the cause of an error', (caught, message) => {
  const error = toError(caught);
  expect([error instanceof Error, error.message, error.cause]).toEqual([true, message, caught]);
});

test('never throws, and loses nothing', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(toError(proxy).cause === proxy).toBe(true);
  fc.assert(
    fc.property(fc.anything({ withNullPrototype: true }), (caught) =>
      Object.is(toError(caught).cause, caught),
    ),
  );
});
