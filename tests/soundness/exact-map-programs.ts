import { guard } from './guards-programs.js';
import { element, list, pair } from './lists.js';
import type { Random } from './random.js';
import {
  anyType,
  expression,
  isLiteral,
  literalKeys,
  mapKey,
  otherLiterals,
  sample,
  union,
  type Sample,
} from './samples.js';

/** `any` may be written as anything, `number` as an enum member and a brand as an `object`, in any TypeScript. */
function mapValue(random: Random): Sample {
  const value = anyType(random, 0);
  return /^(any|Level|Id)/.test(value.type) ? mapValue(random) : value;
}

export function exactMapProgram(random: Random): string {
  const entries = random.several(1, 4, () => ({ key: mapKey(random), value: mapValue(random) }));
  const keyOf = (): Sample => random.pick(entries).key;
  const someKey = (): string =>
    expression(
      random,
      random.either(
        keyOf,
        keyOf,
        keyOf,
        () => union([keyOf(), keyOf()]),
        () => random.pick(literalKeys),
      ),
    );
  const write = (): string => {
    const entry = random.pick(entries);
    return `${random.chance(70) ? expression(random, entry.key) : someKey()}, ${expression(random, entry.value)}`;
  };
  const pairsOf = (some: typeof entries) => some.map(({ key, value }) => pair(random, key, value));
  const declared = `Es<${union(pairsOf(entries)).type}>`;
  const reads = (): string =>
    `probe(map.get(${someKey()})); probe([...map]); probe(getOrElse(map, ${someKey()}, () => 'none' as const));`;

  const proof = (): string => {
    const found = someKey();
    const between = random.pick([
      '',
      `map.delete(${someKey()});`,
      `map.delete(${found});`,
      'map.clear();',
      `map.set(${write()});`,
    ]);
    return `if (map.has(${found})) { ${between} probe(map.get(${found})); probe(map.get(${someKey()})); } else probe(map.get(${found}));`;
  };
  const use = (): string =>
    random.either(
      proof,
      () => `map.set(${write()}); ${reads()}`,
      () => `map.set(${write()}); ${proof()}`,
      () => {
        const asked = someKey();
        return `probe(getOrInsert(map, ${write()})); cause(lacks(map, ${asked})); probe(getOrThrow(map, ${asked}));`;
      },
      () => {
        const [asked, test] = [someKey(), guard(random, 0)];
        return `map.set(${write()}); const found = getIf(map, ${asked}, ${test}); probe(found);
          if (found !== undefined) probe(getOrThrow(map, ${asked}, ${test}));`;
      },
      () => `map.set(${write()}); probe(Array.from(map)); probe([...new Map(map)]);`,
    );
  // An open catch-all may start with a key that has its own entry, which no type can refuse.
  const initial = (): string => list(random, pairsOf(entries.filter(({ key }) => isLiteral(key))));
  const literals = random.some([...literalKeys, ...otherLiterals], 1, 3);
  const total = `const key = ${expression(random, union([mapKey(random), ...literals]))}; if (map.has(key)) { probe(key); probe(map.get(key)); } else probe(key); probe([...map]);`;
  const table = (): string =>
    `totalMap([${random
      .some(literals, 1, 3)
      .map(({ values }) => `[${values[0]}, 1]`)
      .join(', ')}])`;
  const fields = random.some(['a', 'b', 'c'], 1, 3).map((name) => ({ name, value: mapValue(random) }));
  const shape = `{ ${fields.map(({ name, value }) => `${name}${random.pick(['', '?'])}: ${value.type}`).join('; ')} }`;
  const field = (): string =>
    expression(random, union(random.several(1, 2, () => sample(`'${random.pick(fields).name}'`))));
  const fieldValue = (): string => expression(random, random.pick(fields).value);

  return random.either(
    () => `const map = totalMap(${table()}); ${total}`,
    () =>
      `const maps = { one: ${table()}, other: ${table()} }; const map = maps[given<'one' | 'other'>('one')];
      const key = ${expression(random, union(literals))}; if (map.has(key)) probe(key); else probe(key);`,
    () =>
      `const map = recordMap<${shape}>(); map.set(${field()}, ${fieldValue()}); const key = ${field()}; probe([...map]);
      if (map.has(key)) probe(map.get(key)); probe(map.get(${field()})); probe(getOrInsert(map, ${field()}, ${fieldValue()}));`,
    () => `const map = exactMap<${declared}>(${initial()}); ${use()}`,
    () =>
      `const map = exactMap([${pairsOf(entries)
        .map(({ inline }) => inline)
        .join(', ')}]); ${use()}`,
    () =>
      `const source = new ExactKeyMap<${declared}>(${initial()}); const map = source${random.pick(['', '.asMap()'])}; ${use()}`,
    () =>
      `const map = guarded(new Map<${union(entries.map(({ key }) => key)).type}, number>([[${someKey()}, 1]])); ${proof()}`,
    () => `const map = appendOnlyMap<${union(entries.map(({ key }) => key)).type}, number, 'name'>([[${someKey()}, 1]]); const key = ${someKey()};
      if (map.has(key)) { probe(key); probe(map.get(key)); probe(map.get(${someKey()})); } else { probe(key); probe(map.get(key)); }`,
    () =>
      `const map = totalMap(${list(
        random,
        literals.map((key) => pair(random, random.chance(85) ? key : mapKey(random), anyType(random, 0))),
        true,
      )}); ${total}`,
    () =>
      `const map = totalMapOf<${union(literals).type}, 1>()(${list(
        random,
        random
          .some(literals, literals.length - 1, 3)
          .map((key) => pair(random, key, { type: '1', values: ['1'] })),
        true,
      )}); ${total}`,
    () =>
      `const map = totalMapFromKeys(${list(
        random,
        literals.map((key) => element(random, key)),
        true,
      )}, () => 1); ${total}`,
  );
}
