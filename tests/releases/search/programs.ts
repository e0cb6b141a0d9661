import { genericProgram } from '../../soundness/generic-programs.js';
import type { Random } from '../../soundness/random.js';
import { argument, type Sort } from './arguments.js';
import { checks, guards, namedTypes, results, selections } from './calls.js';

// Crosses each call with a kind of argument and a use. Most of the programs make no sense: only those that a release
// took count. `NAME` is what a program exports.

/** What a user may annotate a result with. `B` is the constraint of the argument. */
const annotations = [
  'X',
  'B',
  'string',
  'string | number',
  'X[keyof X]',
  'keyof X',
  'NonNullable<X>',
].flatMap((type) => [
  type,
  `(${type})[]`,
  `(${type})[]`,
  `(${type}) | undefined`,
  `Partial<Record<string, ${type}>>`,
]);

/** The same for a narrowed value. Any other type would only show where a release took a branch for dead. */
const narrowedAnnotations = ['X', 'B', 'NonNullable<X>', 'X & { id: unknown }'];

/** Ways to use `subject`, as statements. */
function use(random: Random, subject: string, types = annotations): string {
  const field = random.pick(['id', 'id', 'note', 'kind']);
  return random.pick([
    `return ${subject};`,
    `return ${subject};`,
    `const kept: ${random.pick(types)} = ${subject};`,
    `const kept: X = ${subject};`,
    `void ${subject}.toString();`,
    `void ${subject}.${field};`,
    `void ${subject}.${field}.length;`,
    `${subject}.${field} = text;`,
    `${subject}.id = text;`,
  ]);
}

/** Uses the result of `call`, or an item of it. */
function useResult(random: Random, call: string): string {
  const types = /guard/i.test(call) ? narrowedAnnotations : annotations;
  return random.either(
    () => `return ${call};`,
    () => `const kept: ${random.pick(types)} = ${call};`,
    () => `const result = ${call}; ${use(random, 'result', types)}`,
    // Not `for…of`: a type that cannot be iterated is reported only once in a batch.
    () => `return ${call}.map((item) => { ${use(random, 'item', types)} });`,
    () => `let result = ${call}; result = ${random.pick(['value', 'text', 'items', 'record'])};`,
  );
}

function pickCall(random: Random, table: [Sort, string[]][]): [Sort, string] {
  return random.pick(table.flatMap(([sort, calls]) => calls.map((call): [Sort, string] => [sort, call])));
}

/** The body of a function, and the sort of argument that it needs. */
function body(random: Random): [Sort, string] {
  const branch = (): [Sort, string] => {
    const [sort, check] = pickCall(random, checks);
    return [
      sort,
      `if (${random.pick(['', '', '!'])}${check}) { ${use(random, 'value', narrowedAnnotations)} }`,
    ];
  };
  const result = (): [Sort, string] => {
    const [sort, call] = pickCall(random, results);
    return [sort, useResult(random, call)];
  };
  return random.either<[Sort, string]>(
    branch,
    branch,
    result,
    result,
    result,
    result,
    () => ['any', useResult(random, random.pick(selections))],
    () => [
      'any',
      `const guard = GUARD; ${useResult(random, random.pick(['items.filter(guard)', 'guard(value)', 'guard']))}`,
    ],
    () => [
      'any',
      `return (named: ${random.pick(namedTypes)}) => { ${use(random, 'named', narrowedAnnotations)} };`,
    ],
  );
}

/** `code` with a guard for each `GUARD`. */
function withGuards(random: Random, code: string): string {
  return code.replaceAll('GUARD', () => withGuards(random, random.pick(guards)));
}

/** An exported function that calls one of ours, and uses what it gives. */
export function crossedProgram(random: Random): string {
  const [sort, statements] = body(random);
  const { typeParameters, type, bound } = argument(random, sort);
  const parameters = Object.entries({
    value: 'X',
    items: 'X[]',
    map: 'Map<string, X>',
    record: 'Record<string, X>',
    text: 'string',
  })
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(statements))
    .map((parameter) => parameter.join(': '));
  const grouped = (text: string): string => (/^\w+$/.test(text) ? text : `(${text})`);
  return `export const NAME = ${typeParameters}(${parameters.join(', ')}) => { ${withGuards(random, statements)} };`
    .replace(/\bX\b/g, grouped(type))
    .replace(/\bB\b/g, grouped(bound));
}

/** A program of the soundness generator's, whose types are more varied. */
export function soundnessProgram(random: Random): string {
  return `export const NAME = () => { ${genericProgram(random).replace(/\n\s*/g, ' ').replaceAll('probe(', 'probe(0, ')} };`;
}

/** The function `name` as a value: exported as it is, and through a generic wrapper. */
export function wrappedPrograms(name: string): string[] {
  return [name, `{ ${name} }`, `logged(${name})`].map((value) => `export const NAME = ${value};`);
}
