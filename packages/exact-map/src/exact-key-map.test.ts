import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExactKeyMap, type Entry, type Es } from './index.js';

type Tree = readonly (readonly [string, number | Tree])[];

test('is a Map, and nests entry lists from any iterable', () => {
  const map = new ExactKeyMap<Es<Entry>>(
    new Map<string, unknown>([
      ['nested', [['a', 1]]],
      ['empty', new ExactKeyMap()],
      ['list', [1, 2]],
    ]),
  );
  expect(map).toBeInstanceOf(Map);
  expect([...map.values()].map((value) => value instanceof ExactKeyMap)).toEqual([true, true, false]);
});

test('set stores what it is given', () => {
  const list = [['a', 1]];
  expect(new ExactKeyMap().set('key', list).get('key')).toBe(list);
});

test('a list used twice becomes two maps', () => {
  const shared = [['a', 1]] as const;
  const map = new ExactKeyMap([
    ['x', shared],
    ['y', shared],
  ]);
  expect(map.get('x')).toEqual(map.get('y'));
  expect(map.get('x')).not.toBe(map.get('y'));
});

test('a subclass sees each nested map once it is full', () => {
  const seen: unknown[] = [];
  class Watching extends ExactKeyMap {
    override set(key: unknown, value: unknown) {
      seen.push(value instanceof Map ? value.size : value);
      return super.set(key, value);
    }
  }
  expect(
    new Watching([
      [
        'a',
        [
          ['b', 1],
          ['c', 2],
        ],
      ],
      ['d', 'last'],
    ]).size,
  ).toBe(2);
  expect(seen).toEqual([2, 'last']);
});

test('asMap gives the nested native maps of a plain model', () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.array(
      fc.tuple(fc.constantFrom('a', 'b', '__proto__'), fc.oneof({ maxDepth: 3 }, fc.nat(), tie('tree'))),
      { minLength: 1, maxLength: 3 },
    ),
  }));
  const model = (entries: Tree): Map<string, unknown> =>
    new Map(entries.map(([key, value]) => [key, typeof value === 'number' ? value : model(value)]));
  fc.assert(
    fc.property(tree, (entries) => {
      const before = JSON.stringify(entries);
      const map = new ExactKeyMap<Tree>(entries);
      expect(map.asMap()).toStrictEqual(model(entries));
      expect(new ExactKeyMap<Tree>(map).asMap()).toStrictEqual(model(entries));
      expect(JSON.stringify(entries)).toBe(before);
    }),
  );
});

test('asMap is fresh, and keeps cycles', () => {
  const map = new ExactKeyMap();
  const native = map.set('self', map).asMap();
  expect(native.get('self')).toBe(native);
  expect(map.asMap()).not.toBe(native);
});

test('100,000 levels overflow no stack', () => {
  let entries: Tree = [['leaf', 1]];
  for (let level = 0; level < 100_000; level++) entries = [['next', entries]];
  let depth = 0;
  for (let map: unknown = new ExactKeyMap<Tree>(entries).asMap(); map instanceof Map; map = map.get('next'))
    depth++;
  expect(depth).toBe(100_001);
});

test('bad input gets an error that says where', () => {
  const cyclic: [string, unknown][] = [['a', 1]];
  cyclic.push(['self', cyclic]);
  expect(() => new ExactKeyMap(cyclic)).toThrow(
    new TypeError('ExactKeyMap: the entry list under "self" at index 1 is cyclic: it contains itself'),
  );
  expect(() => new ExactKeyMap(null as never)).toThrow(
    new TypeError('ExactKeyMap: expected an iterable, got null'),
  );
  expect(() => new ExactKeyMap([7] as never)).toThrow(/got a number at index 0/);
});

class Redacted extends ExactKeyMap {
  override asMap() {
    const copy = super.asMap();
    copy.delete('secret');
    return copy;
  }
}

test("asMap uses a nested map's own asMap, once, at any depth", () => {
  const login = new Redacted([['secret', 1]]);
  const native = new ExactKeyMap().set('a', login).set('b', new ExactKeyMap().set('c', login)).asMap();
  expect(native.get('a')).toStrictEqual(new Map());
  expect((native.get('b') as Map<string, unknown>).get('c')).toBe(native.get('a'));
});

test('asMap keeps a cycle of maps that override it', () => {
  const [first, second] = [new Redacted([['secret', 1]]), new Redacted([['secret', 2]])];
  const native = first.set('next', second.set('next', first)).asMap();
  const next = native.get('next') as Map<string, unknown>;
  expect([next.get('next') === native, next.has('secret'), native.has('secret')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('refuses an empty list, which may be meant as a list or as a map', () => {
  expect(() => new ExactKeyMap<Es<['tags', string[]]>>([['tags', []]])).toThrow(
    /^ExactKeyMap: the \[\] under "tags" at index 0 .* call set .* pass new ExactKeyMap\(\)$/,
  );
});
