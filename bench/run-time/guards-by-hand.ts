import * as kit from '@exactkit/guards';
import { fail, perRow, type Pair, type Row } from './rows.js';

// A guard that is made by a function is made once, as a constant, unless its row says "inline".

const { isNumber, isString } = kit;
const isStrings = kit.arrayOf(isString);
const isCell = kit.anyOf(isNumber, isString);
const isFlag = kit.optional(kit.isBoolean);
const isForm = kit.shape({ shown: kit.exactOptional(kit.isBoolean) });
const isRound = kit.oneOf('dot', 'bar');
const isPlace = kit.recordOf(isNumber);
const isPair = kit.tupleOf(isString, isString);
const isSized = kit.shape({ id: isString, size: isNumber });
const { validate } = kit.toSchema(isSized)['~standard'];
const [widths, round, error] = [{ dot: 1, bar: 2 }, ['dot', 'bar'], new Error() as unknown];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const hasSize = (value: unknown): boolean =>
  isObject(value) && typeof value.id === 'string' && typeof value.size === 'number';
const isJson = (value: unknown): boolean =>
  isObject(value)
    ? Object.values(value).every(isJson)
    : ['string', 'number', 'boolean'].includes(typeof value);

/** A pair of guards, each called on one field of every row. */
const onField = (key: keyof Row, ours: (value: unknown) => boolean, byHand: typeof ours): Pair =>
  perRow(
    (row) => ours(row[key]),
    (row) => byHand(row[key]),
  );
const filtering = (ours: (rows: Row[]) => Row[], test: (row: Row) => boolean): Pair => [
  ours,
  (rows) => rows.filter(test),
];

export const guards: Record<string, Pair> = {
  orThrow: perRow(
    (row) => kit.orThrow(row.tags.at(0)).length,
    (row) => (row.tags.at(0) ?? fail()).length,
  ),
  ensure: onField(
    'id',
    (id) => !kit.ensure(id, isString),
    (id) => !(typeof id === 'string' ? id : fail()),
  ),
  'ensure, inline withTag': perRow(
    (row) => kit.ensure(row, kit.withTag('kind', 'dot', 'bar', 'box')).size,
    ({ kind, size }: { kind: string; size: number }) =>
      kind === 'dot' || kind === 'bar' || kind === 'box' ? size : fail(),
  ),
  assertIs: onField(
    'id',
    (id) => (kit.assertIs(id, isString), true),
    (id) => typeof id === 'string' || fail(),
  ),
  toError: perRow(
    () => kit.toError(error) === error,
    () => (error instanceof Error ? error : fail()) === error,
  ),
  isError: perRow(
    () => kit.isError(error),
    () => error instanceof Error,
  ),
  instanceOf: onField(
    'tags',
    (tags): boolean => kit.instanceOf(Array)(tags),
    (tags) => tags instanceof Array,
  ),
  hasProp: onField(
    'at',
    (at) => kit.hasProp(at, 'x', isNumber),
    (at) => isObject(at) && typeof at.x === 'number',
  ),
  hasOwn: perRow(
    (row): boolean => kit.hasOwn(row, 'shown'),
    (row) => Object.hasOwn(row, 'shown'),
  ),
  hasPath: perRow(
    (row) => kit.hasPath(row, ['at', 'x']),
    (row: Partial<Row>) => row.at?.x !== undefined,
  ),
  hasDefined: perRow(
    (row) => kit.hasDefined(row, 'shown'),
    (row) => row.shown !== undefined,
  ),
  hasPresent: perRow(
    (row) => kit.hasPresent(row, 'shown'),
    (row) => row.shown != null,
  ),
  hasTag: perRow(
    (row) => kit.hasTag(row, 'kind', 'bar'),
    (row) => row.kind === 'bar',
  ),
  withProp: filtering(
    (rows) => rows.filter(kit.withProp('shown')),
    (row) => 'shown' in row,
  ),
  withDefined: filtering(
    (rows) => rows.filter(kit.withDefined('shown')),
    (row) => row.shown !== undefined,
  ),
  withPresent: filtering(
    (rows) => rows.filter(kit.withPresent('shown')),
    (row) => row.shown != null,
  ),
  withTag: filtering(
    (rows) => rows.filter(kit.withTag('kind', 'bar')),
    (row) => row.kind === 'bar',
  ),
  partition: [
    (rows) => kit.partition(rows, (row) => row.size > 4),
    (rows) => [rows.filter((row) => row.size > 4), rows.filter((row) => row.size <= 4)],
  ],
  isKeyOf: perRow(
    ({ kind }) => kit.isKeyOf(widths, kind),
    ({ kind }) => kind in widths,
  ),
  isMemberOf: perRow(
    ({ kind }) => kit.isMemberOf(round, kind),
    ({ kind }) => round.includes(kind),
  ),
  findMember: perRow(
    ({ kind }) => !kit.findMember(round, kind),
    ({ kind }) => !round.find((each) => each === kind),
  ),
  isNonEmpty: perRow(
    ({ tags }) => kit.isNonEmpty(tags),
    ({ tags }) => tags.length > 0,
  ),
  isDefined: onField('shown', kit.isDefined, (value) => value !== undefined),
  isPresent: onField('shown', kit.isPresent, (value) => value != null),
  isString: onField('id', isString, (value) => typeof value === 'string'),
  isNumber: onField('size', isNumber, (value) => typeof value === 'number'),
  isBoolean: onField('shown', kit.isBoolean, (value) => typeof value === 'boolean'),
  isBigInt: onField('size', kit.isBigInt, (value) => typeof value === 'bigint'),
  isSymbol: onField('id', kit.isSymbol, (value) => typeof value === 'symbol'),
  isFunction: onField('at', kit.isFunction, (value) => typeof value === 'function'),
  isObject: onField('at', kit.isObject, isObject),
  isArray: onField('tags', kit.isArray, Array.isArray),
  isJsonValue: [kit.isJsonValue, isJson],
  isJsonObject: perRow(kit.isJsonObject, isJson),
  shape: perRow(isSized, hasSize),
  'shape, inline': perRow((row) => kit.shape({ id: isString, size: isNumber })(row), hasSize),
  toSchema: perRow((row) => !validate(row).issues, hasSize),
  arrayOf: onField(
    'tags',
    isStrings,
    (tags) => Array.isArray(tags) && tags.every((tag) => typeof tag === 'string'),
  ),
  'arrayOf(anyOf(…)), inline': onField(
    'tags',
    (tags) => kit.arrayOf(kit.anyOf(isNumber, isString))(tags),
    (tags) => Array.isArray(tags) && tags.every((tag) => typeof tag === 'number' || typeof tag === 'string'),
  ),
  tupleOf: onField(
    'tags',
    isPair,
    (tags) =>
      Array.isArray(tags) && tags.length === 2 && typeof tags[0] === 'string' && typeof tags[1] === 'string',
  ),
  recordOf: onField(
    'at',
    isPlace,
    (at) => isObject(at) && Object.values(at).every((each) => typeof each === 'number'),
  ),
  oneOf: onField('kind', isRound, (kind) => kind === 'dot' || kind === 'bar'),
  anyOf: onField('id', isCell, (id) => typeof id === 'number' || typeof id === 'string'),
  optional: onField('shown', isFlag, (shown) => shown === undefined || typeof shown === 'boolean'),
  exactOptional: perRow(isForm, (row) => !('shown' in row) || typeof row.shown === 'boolean'),
};
