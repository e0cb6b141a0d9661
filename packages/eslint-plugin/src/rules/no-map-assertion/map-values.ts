import type ts from 'typescript';
import type { TypedFile } from '../../internal/context.js';
import type { MethodCall } from '../../internal/method-call.js';
import { isBuiltIn, MAPS } from '../../internal/origin.js';
import { parameterType, propertyType } from '../../internal/type-queries.js';

/** The type of the values of one built-in map. A union of maps has none, nor has a map with a type for each key. */
export function valueTypeOf(file: TypedFile, get: MethodCall): ts.Type | undefined {
  const map = mapTypeOf(file, get);
  return map.isUnion() ? undefined : valuesIn(file, map);
}

/**
 * Whether `get` reads a union such as `Map<string, Date> | Map<string, number>`. A helper infers one type of value,
 * and the compiler takes it from one member, joining only literals.
 */
export function hasUnrelatedValues(file: TypedFile, get: MethodCall): boolean {
  const { checker } = file;
  const maps = mapTypeOf(file, get);
  if (!maps.isUnion()) return false;
  const values = maps.types.flatMap((map) => valuesIn(file, map) ?? []);
  const coversAll = (wide: ts.Type): boolean =>
    values.every((value) => checker.isTypeAssignableTo(value, checker.getBaseTypeOfLiteralType(wide)));
  return values.length > 1 && !values.some(coversAll);
}

function mapTypeOf(file: TypedFile, get: MethodCall): ts.Type {
  return file.checker.getApparentType(file.typeOf(get.receiver));
}

function valuesIn(file: TypedFile, map: ts.Type): ts.Type | undefined {
  if (!['get', 'has'].every((method) => isBuiltIn(file, map.getProperty(method), MAPS))) return undefined;
  const visitor = parameterType(file, propertyType(file, map, 'forEach'), 0);
  return parameterType(file, visitor, 0) ?? parameterType(file, propertyType(file, map, 'set'), 1);
}
