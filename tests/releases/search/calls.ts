import type { Sort } from './arguments.js';

// How each export is called. `X` is the type of the argument. In scope are `value: X`, `items: X[]`,
// `map: Map<string, X>`, `record: Record<string, X>` and `text: string`. `GUARD` stands for any of the guards.

/** Guards of one argument. */
export const guards = [
  ...['isString', 'isNumber', 'isBoolean', 'isBigInt', 'isSymbol', 'isFunction', 'isArray', 'isObject'],
  ...[
    'isDefined',
    'isPresent',
    'isError',
    'isJsonValue',
    'isJsonObject',
    'isEntry',
    'isEntries',
    'isNonEmpty',
  ],
  ...['isEntity', 'nonNull', 'instanceOf(Date)', 'instanceOf(Map)', "oneOf('admin', 'red')"],
  ...['arrayOf(GUARD)', 'recordOf(GUARD)', 'optional(GUARD)', 'anyOf(GUARD, isNumber)', 'tupleOf(GUARD)'],
  ...['shape({ id: isString })', 'shape({ id: GUARD })', "withProp('id')", "withProp('id', isString)"],
  ...["withProp('id', GUARD)", "withDefined('id')", "withPresent('note')", "withTag('kind', 'cat')"],
];

/** Conditions that narrow `value`. */
export const checks: [Sort, string[]][] = [
  ['any', ['GUARD(value)', "hasProp(value, 'id')", "hasProp(value, 'id', GUARD)", "hasOwn(value, 'id')"]],
  [
    'any',
    ["hasOwn(value, 'id', GUARD)", "hasPath(value, ['id'])", "hasPath(value, ['note', 'length'], GUARD)"],
  ],
  ['object', ["hasDefined(value, 'id')", "hasPresent(value, 'id')", "hasTag(value, 'kind', 'cat')"]],
  [
    'key',
    ["isMemberOf(['admin', 'red'], value)", 'isMemberOf([text], value)', 'isKeyOf({ admin: 1 }, value)'],
  ],
];

/** Places where a guard is written inline. */
export const selections = [
  ...['filter', 'filter', 'find', 'some'].map((method) => `items.${method}(GUARD)`),
  ...['partition(items, GUARD)[0]', 'partition(items, GUARD)[1]'],
];

const selecting = (...calls: string[]): string[] =>
  calls.flatMap((call) =>
    ["'id'", "'kind'", '(item) => item.id', 'String'].map((key) => call.replace('KEY', key)),
  );

/** Expressions that give a result. */
export const results: [Sort, string[]][] = [
  [
    'any',
    [
      'ensure(value, GUARD)',
      'orThrow(value)',
      'toError(value)',
      'orThrow(items.at(0), text)',
      '(assertIs(value, GUARD), value)',
    ],
  ],
  ['any', ['getOrThrow(map, text)', 'getOrThrow(map, text, GUARD)', 'getIf(map, text, GUARD)']],
  ['any', ['getOrElse(map, text, () => value)', 'getOrInsert(map, text, value)']],
  [
    'any',
    ['getOrInsertComputed(map, text, () => value)', 'guarded(map).get(text)', 'appendOnlyMap(map).get(text)'],
  ],
  ['any', ["exactMap([['id', value]]).get('id')", "totalMap([['id', value], ['size', 1]]).get('id')"]],
  [
    'any',
    ["new ExactKeyMap([['id', value]]).get('id')", "recordMap<{ id: X }>().set('id', value).get('id')"],
  ],
  [
    'any',
    ["totalMapOf<'id', X>()([['id', value]])", 'mapValues(record, (item) => item)', 'fromEntries(map)'],
  ],
  ['any', ['fromKeys([text], () => value)', "fromRows([['id', value]], ['note'])", 'entriesOf(record)']],
  ['any', ['checkCoverage(items, [text]).missing', 'findMember(items, text)', 'isMemberOf(items, value)']],
  [
    'object',
    ['keysOf(value)', 'entriesOf(value)', 'mapValues(value, (field) => field)', "requireKeys(value, ['id'])"],
  ],
  ['object', ['isKeyOf(value, text) ? value[text] : undefined', 'isKeyOf(value, text)']],
  ['object', ["matchBy(value, 'kind', { cat: (cat) => cat, dog: (dog) => dog })"]],
  [
    'object',
    ["exhaustiveArrayBy<Pet>()('kind', [{ kind: 'cat', id: text, lives: 9 }, { kind: 'dog', id: 1 }])"],
  ],
  ['object', selecting('keyBy(items, KEY)', 'groupBy(items, KEY)', 'countBy(items, KEY)')],
  ['object', selecting('keyToMap(items, KEY)', 'groupToMap(items, KEY)', "toRecord(items, KEY, 'id')")],
  [
    'object',
    selecting('toMap(items, KEY, (item) => item)', 'reduceBy(items, KEY, (sum) => sum + 1, () => 0)'),
  ],
  [
    'key',
    [
      'fromKeys(items, (key) => key)',
      'totalMapFromKeys(items, (key) => key)',
      'groupBy(items, (key) => key)',
    ],
  ],
  [
    'key',
    [
      'match(value, { admin: (role) => role, guest: () => text })',
      'getOrThrow(new Map([[value, 1]]), value)',
    ],
  ],
  [
    'key',
    ["exhaustiveArray<Role>()(['admin', 'guest'])", 'typeof value === "string" ? value : assertNever(value)'],
  ],
  [
    'list',
    ['isMemberOf(value, text)', 'findMember(value, text)', 'fromKeys(value, () => 0)', 'oneOf(...value)'],
  ],
  ['enum', ['enumKeys(value)', 'enumValues(value)', 'fromEnum(value, (member) => member)']],
  [
    'enum',
    ['fromEnum(value, (member, name) => member.toString() + name)', 'findMember(enumValues(value), text)'],
  ],
];

/** The exported types that generic code names in its own signatures. */
export const namedTypes = [
  "Guards.Narrowed<X, ['id'], string>",
  "Guards.Narrowed<X, ['id'], unknown>",
  "Guards.Narrowed<X, ['note'], string, never>",
  'Guards.Narrowed<X, [], { id: string }>',
  "ExactMap.ValueFor<ExactMap.Es<['one', X] | ['two', X]>, 'one'>",
];
