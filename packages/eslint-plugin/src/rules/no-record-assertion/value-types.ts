import { isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../../internal/context.js';
import { mayBe, propertyType } from '../../internal/type-queries.js';

/**
 * Whether a reducer that stores `stored` gives the values that `result` has. It infers them from what is stored, so a
 * wider type would be lost, and with it any later write that needs the room.
 */
export function keepsValueType(
  file: TypedFile,
  result: Node,
  holds: 'one' | 'list of',
  stored: ts.Type | undefined,
): boolean {
  const { checker } = file;
  const record = file.typeOf(result);
  const named = record.getProperties().map((property) => checker.getTypeOfSymbol(property));
  const declared = [...checker.getIndexInfosOfType(record).map(({ type }) => type), ...named];
  if (!stored) return false;
  const isSame = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    checker.isTypeAssignableTo(stored, type) &&
    unionConstituents(type).every(
      (member) => mayBe(member, ts.TypeFlags.Undefined) || checker.isTypeAssignableTo(member, stored),
    );
  // A record of generic keys lists no value type, so the one in its annotation is read.
  const values = declared.length > 0 ? declared : [record.aliasTypeArguments?.at(1)];
  return values.every((value) =>
    isSame(holds === 'one' ? value : value?.getNonNullableType().getNumberIndexType()),
  );
}

/** What an array, a set or an iterator yields. */
export function itemOf(file: TypedFile, list: Node | undefined): ts.Type | undefined {
  const type = list && file.checker.getApparentType(file.typeOf(list));
  if (!type) return undefined;
  const typeArguments =
    isTypeReference(type) && !type.getProperty('get') ? file.checker.getTypeArguments(type) : [];
  return type.getNumberIndexType() ?? typeArguments.at(0);
}

/** The type of the values in a list of pairs, or in a map. */
export function valueOfEntries(file: TypedFile, entries: Node | undefined): ts.Type | undefined {
  const pair = itemOf(file, entries);
  if (pair) return propertyType(file, pair, '1');
  const map = entries && file.typeOf(entries);
  return map && isTypeReference(map) ? file.checker.getTypeArguments(map).at(1) : undefined;
}
