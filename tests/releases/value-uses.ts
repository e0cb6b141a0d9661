import type { Version } from '@exactkit/compilers';
import { typeDifferences } from './differences.js';
import type { ReleasedBuild } from './released-build.js';

// Ways to use a function other than to call it. Most make no sense for most functions: only those that compile with a
// release count, and each of those must compile today.

const prelude = `
declare const none: never, nones: never[], anything: any, unknowns: unknown[], flag: boolean;
type Animal = { kind: 'cat' } | { kind: 'dog' };
declare function keep<Item, Kept extends Item>(items: Item[], test: (this: void, item: Item) => item is Kept): Kept[];
`;

const times = (count: number, text: string): string => Array<string>(count).fill(text).join(', ');
const counts = [1, 2, 3, 4];

const usesOf = (name: string): string[] => [
  `(...args: Parameters<typeof ${name}>) => ${name}(...args)`,
  `(): ReturnType<typeof ${name}> => none`,
  `${name}.bind(undefined)`,
  `nones.forEach(${name})`,
  `new Map<object, never>().forEach(${name})`,
  `unknowns.filter(${name})`,
  `nones.filter(${name})`,
  `keep(unknowns, ${name})`,
  `<Pet extends Animal>(pets: (Pet | undefined)[]): Pet[] => keep(pets, ${name})`,
  `<Pet extends Animal>(pets: (Pet | string | null)[]): (Pet | string | null)[] => keep(pets, ${name})`,
  `${name}(anything) && anything.field`,
  `${name}<string[]>('one')`,
  `${name}<() => void>('one')`,
  ...counts.flatMap((count) => [
    `${name} satisfies (...args: [${times(count, 'never')}]) => unknown`,
    `${name} satisfies (...args: [${times(count, 'never')}, index: number]) => unknown`,
    `${name}.call(undefined, ${times(count, 'none')})`,
  ]),
  // Later type parameters only steer inference, and may go.
  `${name}<any>`,
];

/** What the functions that make guards return. */
const madeGuards = [
  'guards.instanceOf(Date)',
  'guards.instanceOf(Map)',
  'guards.arrayOf(guards.isString)',
  'guards.recordOf(guards.isString)',
  "guards.withDefined('kind')",
  "guards.withPresent('kind')",
  "guards.withProp('kind')",
  "guards.withProp('kind', guards.isString)",
  "guards.withTag('kind', 'cat')",
];

const overrides = ['keys', 'values', 'entries', 'asMap'].map(
  (method) => `${method}() { return super.${method}(); }`,
);
const subclasses = [...overrides, '[Symbol.iterator]() { return this.entries(); }'].map(
  (member) => `class extends exactMap.ExactKeyMap<[['a', 1], ['b', 2]]> { override ${member} }`,
);

/** A module with one use to a line, of every function of a release. */
function valueUses({ modules }: ReleasedBuild): string {
  const packages = Object.entries(modules).map(([source, exported]) => ({
    source,
    alias: source.replace(/.*\//, '').replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase()),
    names: Object.keys(exported),
  }));
  const functions = packages.flatMap(({ alias, names }) => names.map((name) => `${alias}.${name}`));
  const made = madeGuards.map((_code, index) => `made${index}`);
  const guards = [...functions.filter((name) => name.includes('.is')), ...made];
  const uses = [
    ...[...functions, ...made].flatMap(usesOf),
    ...guards.flatMap((one, index) =>
      guards.slice(index + 1).map((other) => `(flag ? ${one} : ${other})(unknowns[0])`),
    ),
    ...madeGuards.map((code) => `nones.filter(${code})`),
    ...subclasses,
  ];
  return [
    ...packages.map(({ alias, source }) => `import * as ${alias} from '${source}';`),
    prelude,
    ...madeGuards.map((code, index) => `const ${made[index]} = ${code};`),
    ...uses.map((use) => `void (${use});`),
  ].join('\n');
}

/** The uses that compile with a release, and not with today's build. */
export async function brokenValueUses(version: Version, build: ReleasedBuild): Promise<string[]> {
  const lines = valueUses(build).split('\n');
  const files = new Map([['uses.ts', lines.join('\n')]]);
  const [then, now] = await Promise.all([
    typeDifferences(version, files, build.paths),
    typeDifferences(version, files),
  ]);
  // A compiler that crashed, or could not read the release, would excuse every use.
  if (lines.length - then.size < 500 || [...then.keys()].some((place) => !place.startsWith('uses.ts:')))
    throw new Error(`The release cannot be read:\n${[...then.values()].slice(0, 3).join('\n')}`);
  return [...now.keys()]
    .filter((place) => !then.has(place))
    .map((place) => lines[Number(place.split(':')[1]) - 1] ?? place);
}
