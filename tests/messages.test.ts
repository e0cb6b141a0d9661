import { ExactKeyMap, exactMap, getOrThrow, totalMapOf } from '@exactkit/exact-map';
import { assertNever, exhaustiveArray, exhaustiveArrayBy, match, matchBy } from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import { fromRows, keyBy, keyToMap, requireKeys } from '@exactkit/record-from-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// Messages go into logs, and stacks to crash reporters.

const { anyOf, assertIs, ensure, instanceOf, isString, oneOf, orThrow, shape, toError, withTag } = guards;
const isNever = (value: unknown): value is never => value === isNever;

/** Each fails for an object or a list, which is itself the value at fault. */
const failures: Record<string, (value: never) => unknown> = {
  ensure: (value) => ensure<unknown, string>(value, isString),
  'ensure, by a class': (value) => ensure<unknown, Promise<unknown>>(value, instanceOf(Promise)),
  'ensure, in a shape': (value) => ensure<unknown, unknown>({ at: value }, shape({ at: anyOf(oneOf(1)) })),
  'ensure, by a tag': (value) => ensure<unknown, unknown>({ state: value }, withTag('state', 'on')),
  assertIs: (value) => assertIs(value, isNever),
  orThrow: () => orThrow(null),
  toError: (value) => {
    throw toError([value]);
  },
  assertNever: (value) => assertNever(value),
  match: (value) => match(value as 'a', { a: () => 1 }),
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- the handlers are checked against it
  matchBy: (value) => matchBy({ kind: value as 'a' }, 'kind', { a: () => 1 }),
  exhaustiveArray: (value) => exhaustiveArray()({ value } as never),
  exhaustiveArrayBy: (value) => exhaustiveArrayBy()(value, [] as never),
  'getOrThrow, of a key': (value) => getOrThrow(new Map<unknown, unknown>(), value),
  'getOrThrow, of a value': (value) => getOrThrow(new Map<number, unknown>([[1, value]]), 1, isString),
  exactMap: (value) => exactMap([[value]] as never),
  ExactKeyMap: (value) => new ExactKeyMap([[value]] as never),
  totalMapOf: (value) => totalMapOf()([[value]] as never),
  keyBy: (value) => keyBy([{ id: value }], 'id'),
  keyToMap: (value) => keyToMap([value, value], (item) => item, { onDuplicate: 'throw' }),
  fromRows: (value) => fromRows([['a', 'b', value]] as never, ['name']),
  requireKeys: (value) => requireKeys<{ absent?: 1 }, ['absent']>(value, ['absent']),
};

function errorFrom(fail: (value: never) => unknown, value: unknown): Error {
  try {
    fail(value as never);
  } catch (error) {
    return ensure(error, instanceOf(Error));
  }
  return expect.unreachable();
}

class Login {
  constructor(readonly password: unknown) {}
}

/** Objects and lists with the secret anywhere but in a key or as their own tag. */
const { holder } = fc.letrec((tie) => ({
  held: fc.oneof({ depthSize: 'small' }, fc.constant('a secret'), tie('holder')),
  holder: fc.oneof(
    fc.array(tie('held'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom('id', 'name', 'message', 'stack', 'length', '0'), tie('held'), {
      maxKeys: 3,
    }),
    tie('held').map((held) => ({ kind: [held] })),
    tie('held').map((held) => new Login(held)),
    tie('held').map((held) => new Map([[held, held]])),
    fc.constantFrom(
      new Error('a secret'),
      new URL('https://a:secret@example.com'),
      Object('a secret'),
      () => 'a secret',
    ),
  ),
}));

test.each(Object.entries(failures))('%s shows no string from inside an object or a list', (_name, fail) => {
  fc.assert(fc.property(holder, (value) => !errorFrom(fail, value).message.includes('secret')));
});

test.each(Object.entries(failures))('the stack of %s starts at its caller', (_name, fail) => {
  expect(errorFrom(fail, {}).stack?.split('\n')[1]).toContain('messages.test.ts');
});
