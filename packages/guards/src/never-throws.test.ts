import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyOf,
  arrayOf,
  findMember,
  hasDefined,
  hasOwn,
  hasPath,
  hasPresent,
  hasProp,
  hasTag,
  instanceOf,
  isArray,
  isBigInt,
  isBoolean,
  isDefined,
  isError,
  isFunction,
  isJsonObject,
  isJsonValue,
  isKeyOf,
  isMemberOf,
  isNonEmpty,
  isNumber,
  isObject,
  isPresent,
  isString,
  isSymbol,
  oneOf,
  optional,
  recordOf,
  shape,
  tupleOf,
  withDefined,
  withPresent,
  withProp,
  withTag,
} from './index.js';

const refuse = () => {
  throw new Error('refused');
};
const { proxy: revoked, revoke } = Proxy.revocable([], {});
revoke();
const traps = {
  get: refuse,
  has: refuse,
  ownKeys: refuse,
  getPrototypeOf: refuse,
  getOwnPropertyDescriptor: refuse,
};
const hostile = [
  revoked,
  new Proxy({}, traps),
  new Proxy([], traps),
  Object.defineProperty({}, 'a', { get: refuse, enumerable: true }),
  Symbol(),
];

const guards: ((value: unknown) => boolean)[] = [
  isString,
  isNumber,
  isBoolean,
  isBigInt,
  isSymbol,
  isFunction,
  isDefined,
  isPresent,
  isObject,
  isArray,
  isError,
  isJsonValue,
  isJsonObject,
  (value) => hasProp(value, 'a', isString),
  (value) => hasOwn(value, 'a', isString),
  (value) => hasDefined(value, 'a'),
  (value) => hasPresent(value, 'a'),
  (value) => hasTag(value, 'a', 1),
  (value) => hasPath(value, ['a', 'a']),
  (value) => isKeyOf({ a: 1 }, value),
  (value) => isKeyOf(value as object, 'a'),
  (value) => isMemberOf(new Set([1]), value),
  (value) => findMember([1], value) === 1,
  (value) => isNonEmpty(value as unknown[]),
  tupleOf(isArray),
  withProp('a'),
  withDefined('a'),
  withPresent('a'),
  withTag('a', 1),
  shape({ a: optional(arrayOf(isError)) }),
  arrayOf(isArray),
  recordOf(isJsonValue),
  anyOf(oneOf(1), instanceOf(Date)),
];

const answers = (value: unknown) => guards.map((guard) => typeof guard(value));
const booleans = guards.map(() => 'boolean');

test('no guard throws on any value', () => {
  const anything = fc.anything({
    key: fc.constantFrom('a', '__proto__', 'length'),
    withBigInt: true,
    withBoxedValues: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(answers(value)).toEqual(booleans);
    }),
  );
});

test('nor on one that refuses to be read', () => {
  for (const value of hostile)
    for (const probe of [value, [value], { a: value }]) expect(answers(probe)).toEqual(booleans);
});
