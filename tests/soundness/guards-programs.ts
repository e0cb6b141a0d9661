import { element, list } from './lists.js';
import type { Random } from './random.js';
import {
  anyType,
  expression,
  key,
  literalKeys,
  mapKey,
  objectType,
  otherLiterals,
  sample,
  union,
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
];

function guard(random: Random, depth: number): string {
  if (depth === 0) return random.pick(random.chance(70) ? plainGuards : oneWayGuards);
  const inner = (): string => guard(random, depth - 1);
  return random.either(
    inner,
    inner,
    () => `${random.pick(['arrayOf', 'recordOf', 'optional'])}(${inner()})`,
    () => `withProp(${expression(random, key(random))}, ${inner()})`,
    () => `${random.pick(['withDefined', 'withPresent'])}('a', ${expression(random, key(random))})`,
    () => `anyOf(${inner()}, ${inner()})`,
    () =>
      `shape({ ${random.pick(['a', 'b', '1'])}: ${inner()}${random.pick(['', `, c: optional(${inner()})`])} })`,
    () => `oneOf(${random.several(1, 3, () => expression(random, mapKey(random))).join(', ')})`,
  );
}

/** A call that narrows `value`. */
function check(random: Random): string {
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
  );
}

/** Both branches of one check, and of a second one inside each. */
function branches(first: string, second: string): string {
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
  const membership = (): string =>
    random.either(
      () =>
        `isMemberOf(${list(
          random,
          random.several(0, 3, () => element(random, mapKey(random))),
        )}, value)`,
      () =>
        `isKeyOf(${expression(random, random.pick([objectType(random, 0), union([objectType(random, 0), objectType(random, 0)]), sample('Timer', 'new Timer()')]))}, value)`,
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
    // A plain predicate drops the members of a union that only overlap it, so its true branch is tried on `unknown`.
    () =>
      `${subject()} const test = ${guard(random, 2)}; if (!test(value)) probe(value); const raw: unknown = value; if (test(raw)) probe(raw);`,
    () =>
      `${subject()} const test = ${guard(random, 1)}; if (test(given<unknown>(value))) { assertIs(value, test); probe(value); }`,
    () =>
      `${subject()} probe([value].filter(withProp(${expression(random, key(random))}, ${guard(random, 1)})));`,
  );
}
