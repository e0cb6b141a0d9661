/** A module with a literal list of `size` entries, and then one read of each. */
export type Scenario = (size: number) => string;

const each = (size: number, line: (key: string, index: number) => string, separator = '\n'): string =>
  Array.from({ length: size }, (_, index) => line(`k${index}`, index)).join(separator);

const pairs = (size: number): string => `[${each(size, (key, index) => `['${key}', ${index}],`)}]`;
const items = (size: number): string => `[${each(size, (key, index) => `{ id: '${key}', n: ${index} },`)}]`;
const keyType = (size: number): string => `type Key = ${each(size, (key) => `'${key}'`, ' | ')};`;

/** Each read is one access, held to the type `expected` so that the compiler has to work it out. */
function scenario(
  imports: string,
  make: Scenario,
  read: (key: string, index: number) => string,
  expected = 'number | undefined',
): Scenario {
  return (size) => `${imports}
${make(size)}
${each(size, (key, index) => `export const ${key}: ${expected} = ${read(key, index)};`)}
`;
}

const from = (name: string, source: string): string => `import { ${name} } from '${source}';`;
const property = (key: string): string => `made.${key}`;
const get = (key: string): string => `made.get('${key}')`;
const element = (_key: string, index: number): string => `made[${index}]`;

const ofPairs = (imports: string, call: string, read: typeof get): Scenario =>
  scenario(imports, (size) => `const made = ${call}(${pairs(size)} as const);`, read);
const ofItems = (name: string, source: string, expected: string): Scenario =>
  scenario(
    from(name, source),
    (size) => `const made = ${name}(${items(size)} as const, 'id');`,
    property,
    expected,
  );
const ofUnion = (name: string, make: Scenario, read: typeof element, expected: string): Scenario =>
  scenario(
    from(name, '@exactkit/exhaustive'),
    (size) => `${keyType(size)}\nconst made = ${make(size)};`,
    read,
    expected,
  );

/** It proves little about its result, so it stands for the least that such a module can cost. */
export const floor = ofPairs(from('objectFromEntries', 'ts-extras'), 'objectFromEntries', property);

export const ours = {
  fromEntries: ofPairs(from('fromEntries', '@exactkit/record-from-array'), 'fromEntries', property),
  keyBy: ofItems('keyBy', '@exactkit/record-from-array', '{ n: number }'),
  groupBy: ofItems('groupBy', '@exactkit/record-from-array', '{ 0: { n: number } }'),
  exactMap: ofPairs(from('exactMap', '@exactkit/exact-map'), 'exactMap', get),
  'exactMap of objects': scenario(
    from('exactMap', '@exactkit/exact-map'),
    (size) =>
      `const made = exactMap([${each(size, (key, index) => `['${key}', { n: ${index}, ${key}: true }],`)}]);\nexport const plain: Map<string, object> = made;`,
    get,
    '{ n: number } | undefined',
  ),
  totalMap: ofPairs(from('totalMap', '@exactkit/exact-map'), 'totalMap', get),
  ExactKeyMap: ofPairs(from('ExactKeyMap', '@exactkit/exact-map'), 'new ExactKeyMap', get),
  exhaustiveArray: ofUnion(
    'exhaustiveArray',
    (size) => `exhaustiveArray<Key>()([${each(size, (key) => `'${key}',`)}])`,
    element,
    'Key',
  ),
  exhaustiveArrayBy: ofUnion(
    'exhaustiveArrayBy',
    (size) => `exhaustiveArrayBy<{ id: Key; n: number }>()('id', ${items(size)})`,
    element,
    '{ n: number }',
  ),
  match: ofUnion(
    'match',
    (size) => `(key: Key) => match(key, { ${each(size, (key) => `${key}: (found) => found.length,`)} })`,
    (key) => `made('${key}')`,
    'number',
  ),
} satisfies Record<string, Scenario>;

export const peers = {
  'remeda fromEntries': ofPairs(from('fromEntries', 'remeda'), 'fromEntries', property),
  'remeda groupByProp': ofItems('groupByProp', 'remeda', '{ 0: { n: number } } | undefined'),
  'native Map': ofPairs('', 'new Map', get),
} satisfies Record<string, Scenario>;
