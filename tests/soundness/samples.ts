import type { Random } from './random.js';

// The grammar of types and values. A value has exactly the keys of its type, since extra keys are a hole
// of TypeScript's own.

/** A type, and some expressions that inhabit it. Both are source text. */
export interface Sample {
  type: string;
  values: string[];
}

/** What the samples refer to. */
export const prelude = `
declare function probe(id: number, value: unknown): void;
declare function cause(holds: boolean): void;
const lacks = (map: object, key: unknown): boolean => !Map.prototype.has.call(map, key);
const given = <Type>(value: Type): Type => value;
function* generate<Item>(...items: Item[]): Generator<Item> { for (const item of items) yield item; }
export const token = Symbol();
const shared = { shared: true };
type Id = string & { brand: 'id' };
enum Word { A = 'a', Z = 'z' }
enum Level { Low = -1, One = 1 }
enum Suit { Hearts = 1 }
namespace Suit { export const label = (suit: Suit): string => Suit[suit]; export const wild = 'joker'; }
const isFilled = <Item>(item: Item | null | undefined): item is Item => item != null;
const isWord = <Item>(item: Item): item is Item & string => typeof item === 'string';
const isNoWord = <Item>(item: Item): item is Exclude<Item, string> => typeof item !== 'string';
interface Named { a: string; b?: number }
class Timer { #ms = 1; c = 2; get a(): number { return this.#ms; } b(): void {} }
class Handler<Input> { constructor(readonly handle: (input: Input) => void) {} }
`;

export const sample = (type: string, ...values: string[]): Sample => ({
  type,
  values: values.length > 0 ? values : [type],
});

export const union = (members: Sample[]): Sample =>
  sample(members.map(({ type }) => `(${type})`).join(' | '), ...members.flatMap(({ values }) => values));

/** Whether the sample is one literal, which can be written inline. */
export const isLiteral = ({ type, values }: Sample): boolean =>
  values.length === 1 && type.replace('typeof ', '') === values[0];

/** An expression of the sample's type, about which the compiler knows no more than that. */
export function expression(random: Random, from: Sample): string {
  return isLiteral(from) && random.chance(80)
    ? from.values[0]
    : `given<${from.type}>(${random.pick(from.values)})`;
}

export const literalKeys = [
  ...["'a'", "'a'", "'b'", "'c'", '1', "'1'", '-1', "'1px'", 'Word.A', 'Level.One', 'Level.Low'].map((key) =>
    sample(key),
  ),
  sample('typeof token', 'token'),
];

export const prototypeKeys = ["'toString'", "'__proto__'", "'constructor'"].map((key) => sample(key));

const openKeys = [
  sample('string', "'a'", "'b'", "'1'", "'other'"),
  sample('number', '1', '-1', '7', 'NaN'),
  sample('symbol', 'token', 'Symbol()'),
  sample('`${number}px`', "'1px'", "'2px'"),
  sample('Id', "'a' as Id", "'1' as Id"),
  sample('Word', 'Word.A', 'Word.Z'),
  sample('Level', 'Level.Low', 'Level.One'),
];

/** A key of an object. */
export function key(random: Random, more: Sample[] = []): Sample {
  const literal = (): Sample => random.pick([...literalKeys, ...more]);
  return random.either(
    literal,
    literal,
    literal,
    () => union([literal(), literal()]),
    () => random.pick(openKeys),
    () => union([literal(), random.pick(openKeys)]),
  );
}

/** The literals that only a map or a union can hold. */
export const otherLiterals = ['true', 'false', 'null', 'undefined', '1n'].map((literal) => sample(literal));

/** A key of a map. */
export const mapKey = (random: Random): Sample =>
  random.chance(10)
    ? random.pick([
        sample('boolean', 'true', 'false'),
        sample('object', 'shared', '{}'),
        sample('unknown', "'a'", '1', 'null'),
      ])
    : key(random, [...otherLiterals, ...prototypeKeys]);

const leaves = [
  ...literalKeys,
  ...openKeys,
  ...otherLiterals,
  sample('boolean', 'true', 'false'),
  sample('undefined'),
  sample('null'),
  sample('Date', 'new Date()'),
  sample('Error', 'new RangeError()', "{ name: 'n', message: 'm' }"),
  sample('() => 1', '() => 1'),
  sample('Named', "{ a: 'x' }", "{ a: 'x', b: 1 }", "{ a: 'x', b: undefined }"),
  sample('Timer', 'new Timer()'),
];

const anything = ["'a'", '1', '[1]', '{ a: 1 }', "{ a: { b: 'x' } }", '() => 1', 'new Timer()'];
export const vague = [
  sample('unknown', 'null', 'undefined', ...anything),
  sample('unknown', 'null', 'undefined', ...anything),
  sample('any', 'null', ...anything),
  sample('{}', ...anything),
  sample('{} | null', 'null', ...anything),
  sample('{} | undefined', 'undefined', ...anything),
  sample('object', ...anything.slice(2)),
  sample('Iterable<string>', "'a'", "['a']", "new Set(['a'])"),
];

/** Objects with own keys that `keyof` does not spell. */
export const keyHiders = [
  sample('typeof Level', 'Level'),
  sample('typeof Word', 'Word'),
  sample('Record<number, 1>', '{ 1: 1 }', '{ [NaN]: 1, [-1]: 1 }'),
  sample('Record<string, 1>', '{ 1: 1, a: 1 }'),
  sample('Record<Id, 1>', "{ ['a' as Id]: 1 }"),
  sample("'x'[] & { a: 1 }", "Object.assign(given<'x'[]>(['x']), { a: 1 as const })"),
];

/** Any type, nested up to `depth`. */
export function anyType(random: Random, depth: number): Sample {
  if (depth === 0) return random.pick(random.chance(10) ? vague : leaves);
  const inner = (): Sample => anyType(random, depth - 1);
  const object = (): Sample => objectType(random, depth - 1);
  return random.either(
    inner,
    object,
    object,
    () => union(random.several(2, 3, inner)),
    () => union([object(), object(), inner()]),
    () => {
      const { type, values } = inner();
      const value = random.pick(values);
      return random.pick([
        sample(`(${type})[]`, '[]', `[${value}]`),
        sample(`readonly [${type}, 1]`, `[${value}, 1]`),
        sample(`(${type})[] | [${type}, ...(${type})[]]`, '[]', `[${value}]`),
        sample(`Record<string, ${type}>`, '{}', `{ a: ${value} }`, `{ 1: ${value}, b: ${value} }`),
      ]);
    },
  );
}

/** An object type whose properties may be optional, and then absent or `undefined`. */
export function objectType(random: Random, depth: number): Sample {
  const fields = random
    .some(['a', 'b', 'c', '1', '[token]'], 1, 3)
    .map((name) => ({ name, optional: random.chance(35), ...anyType(random, depth) }));
  const value = (): string => {
    const present = fields.filter(({ optional }) => !optional || random.chance(60));
    const pairs = present.map(
      ({ name, optional, values }) =>
        `${name}: ${optional && random.chance(25) ? 'undefined' : random.pick(values)}`,
    );
    return `{ ${pairs.join(', ')} }`;
  };
  const members = fields.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`);
  return sample(`{ ${members.join('; ')} }`, value(), value(), value());
}
