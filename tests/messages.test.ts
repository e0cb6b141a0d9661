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

/** Objects and lists with the secret anywhere but as their own tag. */
const { holder } = fc.letrec((tie) => ({
  held: fc.oneof({ depthSize: 'small' }, fc.constant('a secret'), tie('holder')),
  holder: fc.oneof(
    fc.array(tie('held'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom('id', 'name', 'message', 'stack', 'length', '0', 'secret'), tie('held'), {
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

const { arrayOf, isJsonValue, isNumber, recordOf, toSchema } = guards;
const check = (value: unknown, guard: guards.Guard<unknown>) => ensure(value, guard);

/** Each fails for a primitive, which is itself the value at fault. */
const ofValues: typeof failures = {
  ensure: (value) => check(value, isNever),
  'ensure, in a union': (value) => check({ pass: value }, anyOf(shape({ pass: isNever }), oneOf(null))),
  'ensure, in a list': (value) => check([value], arrayOf(anyOf(isNever, oneOf(null)))),
  toSchema: (value) => {
    throw new Error(toSchema(isNever)['~standard'].validate(value).issues?.[0].message);
  },
  'a wrong guard': (value) => shape({ id: value }),
  'a wrong option': (value) => keyBy([], () => 1, { onDuplicate: value }),
  getOrThrow: (value) => getOrThrow(new Map<number, unknown>([[1, value]]), 1, isNever),
  exactMap: (value) => exactMap([value] as never),
  exhaustiveArray: (value) => exhaustiveArray()(value),
  match: (value) => match('a', value),
  fromRows: (value) => fromRows([value] as never, ['name']),
};

/** Each fails for a key, or for a value of `oneOf`. */
const ofKeys: typeof failures = {
  getOrThrow: (key) => getOrThrow(new Map<string, 1>(), key),
  'getOrThrow, with a guard': (key) => getOrThrow(new Map<string, unknown>([[key, 1]]), key, isString),
  ExactKeyMap: (key) => new ExactKeyMap([[key, []]] as never),
  keyBy: (key) => keyBy([1, 2], () => key),
  requireKeys: (key) => requireKeys({}, [key]),
  recordOf: (key) => check({ [key]: 'a' }, recordOf(isNumber)),
  isJsonValue: (key) => check({ [key]: NaN }, isJsonValue),
  'oneOf, of what it wants': (key) => check('guess', oneOf<string[]>(key)),
  'oneOf, of what it got': (key) => check(key, oneOf('a')),
};

const digits = (minLength: number) =>
  fc.string({ unit: fc.constantFrom('6', '7', '8'), minLength, maxLength: 40 });

test.each(Object.entries(ofValues))('%s shows only the kind of a value', (_name, fail) => {
  const values = digits(3).chain((text) =>
    fc.constantFrom<unknown>(text, Number(text), BigInt(text), Symbol(text)),
  );
  fc.assert(fc.property(values, (value) => !/[678]{3}/.test(errorFrom(fail, value).message)));
});

test.each(Object.entries(ofKeys))(
  '%s shows a short key, and four characters of a long one',
  (_name, fail) => {
    expect(errorFrom(fail, 'port').message).toContain('port');
    fc.assert(
      fc.property(digits(17), (key) => {
        const { message } = errorFrom(fail, key);
        return (
          message.includes(`"${key.slice(0, 4)}"... (${key.length} characters)`) && !/[678]{5}/.test(message)
        );
      }),
    );
  },
);

test.each(Object.entries(failures))('the stack of %s starts at its caller', (_name, fail) => {
  expect(errorFrom(fail, {}).stack?.split('\n')[1]).toContain('messages.test.ts');
});
