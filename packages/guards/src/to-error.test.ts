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
  [{ message: 7, token: 'secret' }, 'an object was thrown'],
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

test('keeps the name, the stack and the other fields of an object', () => {
  const error = toError({ name: 'AbortError', message: 'stopped', stack: 'at upload', status: 499 });
  expect([error.name, error.stack, Object.entries(error)]).toEqual([
    'AbortError',
    'at upload',
    [
      ['name', 'AbortError'],
      ['status', 499],
    ],
  ]);
});

test('copies no field that would make it less of an error, and no item of a list', () => {
  const error = toError(JSON.parse('{ "name": 1, "stack": 2, "toString": 3, "__proto__": null }'));
  expect([error instanceof Error, String(error), typeof error.stack]).toEqual([
    true,
    'Error: an object was thrown',
    'string',
  ]);
  expect(Object.keys(toError(['a']))).toEqual([]);
});
