import { expect, test } from 'vitest';
import { modules } from './support/imports.js';

// What an untyped caller may get wrong, for every function. Lists are empty, so no check waits for an item.

const functions = Object.assign({}, ...Object.values(modules)) as Record<
  string,
  (...args: unknown[]) => unknown
>;
const { ExactKeyMap } = functions as unknown as { ExactKeyMap: new (entries: unknown) => unknown };

/** An argument: one that is right, then some that are wrong. */
type Argument = [right: unknown, ...wrong: unknown[]];

const anything: Argument = [1];
const list: Argument = [[], null, 7, { [Symbol.iterator]: 1 }];
const pairs: Argument = [...list, [{ key: 'a', value: 1 }], [['a']], ['ab']];
const key: Argument = ['a', undefined, null, true, ['a']];
const selector: Argument = [...key];
const optionalCallback: Argument = [() => true, 0, 'name', null];
const callback: Argument = [...optionalCallback, undefined];
const object: Argument = [{}, null, 'text'];
const map: Argument = [new Map([[1, 1]]), null, {}, new Set(), { get: () => 1 }];
const writableMap: Argument = [...map, { get: () => 1, has: () => true }];
const tag: Argument = ['a', ['a'], {}];
const recordOptions: Argument = [
  { nullPrototype: true },
  null,
  true,
  { nullPrototype: 1 },
  { nullProto: true },
];
const duplicateOptions: Argument = [
  { onDuplicate: 'first' },
  { onDuplicate: 'first', other: 1 },
  [],
  'first',
  { onDuplicate: 'error' },
  { onDuplicates: 'throw' },
];
const singleOptions: Argument = [...duplicateOptions, ...recordOptions.slice(1)];
const repeatOptions: Argument = [
  { allowRepeats: true },
  true,
  { allowRepeats: 'yes' },
  { allowRepeat: true },
];
const handlers: Argument = [{ 1: () => 1 }, null, 'text'];

/** The arguments of each call. A function that returns a function has a list for each. */
const signatures: Record<string, Argument[][]> = {
  appendOnlyMap: [[pairs]],
  exactMap: [[pairs]],
  ExactKeyMap: [[pairs]],
  getIf: [[map, anything, callback]],
  getOrElse: [[map, anything, callback]],
  getOrInsert: [[writableMap, anything, anything]],
  getOrInsertComputed: [[writableMap, anything, callback]],
  getOrThrow: [[map, anything, optionalCallback]],
  guarded: [[map]],
  recordMap: [[pairs]],
  totalMap: [[pairs]],
  totalMapFromKeys: [[list, callback]],
  totalMapOf: [[], [pairs]],

  checkCoverage: [[list, list]],
  enumKeys: [[object]],
  enumValues: [[object]],
  exhaustiveArray: [[repeatOptions], [[...list, new Set()]]],
  exhaustiveArrayBy: [[repeatOptions], [key, list]],
  fromEnum: [[[...object, { a: true }], callback]],
  match: [[anything, handlers, optionalCallback]],
  matchBy: [[[{ a: 1 }], key, handlers, optionalCallback]],

  anyOf: [[callback, callback]],
  arrayOf: [[callback]],
  assertIs: [[anything, callback, ['label', 1]]],
  ensure: [[anything, callback, ['label', 1]]],
  exactOptional: [[callback]],
  findMember: [[list, anything]],
  hasDefined: [[anything, key, key]],
  hasOwn: [[anything, key, optionalCallback]],
  hasPath: [[anything, [...list, 'a.b', [null]], optionalCallback]],
  hasPresent: [[anything, key, key]],
  hasProp: [[anything, key, optionalCallback]],
  hasTag: [[anything, key, tag]],
  instanceOf: [[[Date, 'Date', undefined]]],
  isMemberOf: [[list, anything]],
  optional: [[callback]],
  orThrow: [
    [
      [1, null, undefined],
      ['label', 1],
    ],
  ],
  partition: [[list, callback]],
  recordOf: [[callback]],
  shape: [[[...object, { a: 'string' }]]],
  toSchema: [[callback]],
  tupleOf: [[callback, callback]],
  withDefined: [[key, key]],
  withPresent: [[key, key]],
  withProp: [[key, optionalCallback]],
  withTag: [[key, tag]],

  countBy: [[list, selector, recordOptions]],
  entriesOf: [[object]],
  fromEntries: [[pairs, singleOptions]],
  fromKeys: [[list, callback, singleOptions]],
  fromRows: [[list, [...list, [null]], singleOptions]],
  groupBy: [[list, selector, recordOptions]],
  groupToMap: [[list, selector]],
  keyBy: [[list, selector, singleOptions]],
  keysOf: [[object]],
  keyToMap: [[list, selector, duplicateOptions]],
  mapValues: [
    [
      [...object, [], new Map()],
      callback,
      [{ skipUndefined: false }, true, 5, { skipUndefined: 0 }, { skipUndef: false }],
    ],
  ],
  reduceBy: [[list, selector, callback, callback, recordOptions]],
  requireKeys: [[object, [...list, [null]]]],
  toMap: [[list, selector, selector, duplicateOptions]],
  toRecord: [[list, selector, selector, singleOptions]],
};

/** Calls a function with right arguments, but for `wrong` at one place. */
function call(name: string, at?: readonly [call: number, position: number], wrong?: unknown): void {
  let callee: unknown =
    name === 'ExactKeyMap' ? (entries: unknown) => new ExactKeyMap(entries) : functions[name];
  for (const [index, each] of signatures[name].entries()) {
    const args = each.map(([right], position) => (at?.[0] === index && at[1] === position ? wrong : right));
    callee = (callee as (...args: unknown[]) => unknown)(...args);
  }
}

test('every function is listed, but for those that take any value', () => {
  const takesAnything = (name: string) => /^(is(?!MemberOf)[A-Z]|oneOf$|assertNever$|toError$)/.test(name);
  expect(Object.keys(signatures).sort()).toEqual(
    Object.keys(functions)
      .filter((name) => !takesAnything(name))
      .sort(),
  );
});

test.each(Object.keys(signatures))('%s names itself in a TypeError for each wrong argument', (name) => {
  call(name);
  for (const [index, each] of signatures[name].entries()) {
    for (const [position, [, ...wrongs]] of each.entries()) {
      for (const wrong of wrongs) {
        const attempt = () => call(name, [index, position], wrong);
        expect(attempt, `argument ${position + 1} as ${JSON.stringify(wrong)}`).toThrow(TypeError);
        expect(attempt).toThrow(new RegExp(`^${name}: expected .+, got `));
      }
    }
  }
});
