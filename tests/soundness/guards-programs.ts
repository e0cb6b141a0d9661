import { element, list } from './lists.js';
import type { Random } from './random.js';
import {
  anyType,
  expression,
  key,
  keyHiders,
  literalKeys,
  mapKey,
  objectType,
  otherLiterals,
  sample,
  union,
  vague,
} from './samples.js';

const plainGuards = [
  'isString',
  'isNumber',
  'isBoolean',
  'isBigInt',
  'isSymbol',
  'isFunction',
  'isDefined',
  'isPresent',
  'isObject',
  'isArray',
];
const oneWayGuards = [
  'isError',
  'isJsonValue',
  'isJsonObject',
  'instanceOf(Date)',
  'instanceOf(Timer)',
  'instanceOf(TypeError)',
  'instanceOf(Set)',
];

/** Guards that a user wrote with a type parameter. */
const ownGuards = ['isFilled', 'isWord', 'isNoWord'];

export function guard(random: Random, depth: number): string {
  if (depth === 0 && random.chance(12)) return random.pick(ownGuards);
  if (depth === 0) return random.pick(random.chance(70) ? plainGuards : oneWayGuards);
  const inner = (): string => guard(random, depth - 1);
  return random.either(
    inner,
    inner,
    () => `${random.pick(['arrayOf', 'recordOf', 'optional'])}(${inner()})`,
    () => `withProp(${expression(random, key(random))}, ${inner()})`,
    () => `${random.pick(['withDefined', 'withPresent'])}('a', ${expression(random, key(random))})`,
    () => `${random.pick(['anyOf', 'tupleOf'])}(${inner()}, ${inner()})`,
    () => `shape({ ${random.pick(['a', 'b'])}: optional(${inner()}) })`,
    () =>
      `shape({ ${random.pick(['a', 'b', '1'])}: ${inner()}${random.pick(['', `, c: optional(${inner()})`])} })`,
    () => `oneOf(${random.several(1, 3, () => expression(random, mapKey(random))).join(', ')})`,
  );
}

/** A call that narrows `value`. */
export function check(random: Random): string {
  const name = (): string =>
    random.chance(70) ? random.pick(["'a'", "'b'", "'c'", '1']) : expression(random, key(random));
  const maybeGuard = (): string => (random.chance(50) ? `, ${guard(random, 1)}` : '');
  const names = (): string => random.several(1, 2, name).join(', ');
  const tags = (): string =>
    random.several(1, 2, () => expression(random, key(random, otherLiterals))).join(', ');
  return random.either(
    () => `${random.pick(['hasProp', 'hasProp', 'hasOwn'])}(value, ${name()}${maybeGuard()})`,
    () => `${random.pick(['hasDefined', 'hasPresent'])}(value, ${names()})`,
    () => `hasTag(value, ${name()}, ${tags()})`,
    () => `hasPath(value, [${names()}]${maybeGuard()})`,
    () =>
      `${random.pick([`withProp(${name()}${maybeGuard()})`, `withDefined(${names()})`, `withPresent(${name()})`, `withTag(${name()}, ${tags()})`])}(value)`,
    () => `${random.pick([...plainGuards.slice(5), ...oneWayGuards])}(value)`,
    () => `${guard(random, 1)}(value)`,
  );
}

/** Both branches of one check, and of a second one inside each. */
export function branches(first: string, second: string): string {
  const inner = `{ probe(value); if (${second}) probe(value); else probe(value); }`;
  return `if (${first}) ${inner} else ${inner}`;
}

export function guardsProgram(random: Random): string {
  const subject = (): string => `const value = ${expression(random, anyType(random, 2))};`;
  const keySubject = (): string => {
    const { type, values } = union(random.several(1, 3, () => mapKey(random)));
    return `const value = given<${type}>(${random.pick(values)});`;
  };
  const simple = (): string => `if (${check(random)}) probe(value); else probe(value);`;
  const objects = (): string =>
    `const value = ${expression(random, union(random.several(2, 3, () => objectType(random, 0))))};`;
  const shapeOfKinds = (): string => {
    const field = (name: string): string =>
      `${name}: ${random.pick(['optional', ''])}(${random.pick(plainGuards)})`;
    return `shape({ ${random.some(['a', 'b', 'c'], 1, 2).map(field).join(', ')} })`;
  };
  const items = (): string =>
    `const items = ${list(
      random,
      random.several(0, 3, () => element(random, anyType(random, 1))),
      true,
    )};`;
  const collection = (): string =>
    list(
      random,
      random.several(0, 3, () => element(random, mapKey(random))),
    );
  const membership = (): string =>
    random.either(
      () => `isMemberOf(${collection()}, value)`,
      () =>
        `isKeyOf(${expression(random, random.pick([objectType(random, 0), union([objectType(random, 0), objectType(random, 0)]), sample('Timer', 'new Timer()'), random.pick(keyHiders)]))}, value)`,
    );
  return random.either(
    () => `${subject()} ${simple()}`,
    () => `${subject()} ${simple()}`,
    () => `${subject()} ${branches(check(random), check(random))}`,
    () => `${keySubject()} ${branches(membership(), membership())}`,
    () =>
      `const value = ${expression(
        random,
        union(
          random.several(2, 3, () => {
            const tag = key(random, literalKeys);
            return sample(`{ a: ${tag.type} }`, ...tag.values.map((each) => `{ a: ${each} }`));
          }),
        ),
      )}; ${simple()}`,
    () => `${subject()} const test = ${guard(random, 2)}; if (test(value)) probe(value); else probe(value);`,
    () => `${objects()} const test = ${shapeOfKinds()}; if (test(value)) probe(value); else probe(value);`,
    () =>
      `${objects()} const test = ${shapeOfKinds()}; if (test(given<unknown>(value))) { assertIs(value, test); probe(value); }`,
    () =>
      `${subject()} if (${random.several(2, 3, () => check(random)).join(' && ')}) probe(value); else probe(value);`,
    () =>
      `const value = ${expression(random, random.pick(vague))};
      if (${random.pick(['value !== undefined', 'value !== null', 'isDefined(value)'])} && ${random.pick(plainGuards)}(value)) probe(value); else probe(value);`,
    // The call compiles only if the guard claims that the handler takes a number.
    () =>
      `const value = given<Handler<string> | null>(new Handler<string>((input) => { probe(input); }));
      if (instanceOf(Handler)(value)) value.handle(${random.pick(["'text'", '1'])});`,
    () => `${items()} probe(partition(items, ${guard(random, 1)}));`,
    () => `${items()} if (isNonEmpty(items)) probe(items); else probe(items);`,
    () => `${subject()} if (isNonEmpty(value)) probe(value); else probe(value);`,
    () =>
      `const value = given<{ a: 1[]; b: 'list' } | { a: [1, ...1[]]; b: 'tuple' }>(${random.pick(["{ a: [1], b: 'list' }", "{ a: [], b: 'list' }"])});
      if (hasProp(value, 'a', isNonEmpty)) probe(value); else probe(value);`,
    () =>
      `${subject()} const test = ${guard(random, 1)}; if (test(given<unknown>(value))) probe(ensure(value, test));`,
    () => `${subject()} if (given<unknown>(value) != null) probe(orThrow(value));`,
    () => `${subject()} probe(toError(value));`,
    () => `${keySubject()} probe(findMember(${collection()}, value));`,
    () =>
      `${subject()} const test = ${guard(random, 1)}; if (test(given<unknown>(value))) { assertIs(value, test); probe(value); }`,
    () =>
      `${subject()} probe([value].filter(withProp(${expression(random, key(random))}, ${guard(random, 1)})));`,
  );
}
