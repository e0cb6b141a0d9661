import {
  isObjectFlagSet,
  isObjectType,
  isTupleTypeReference,
  isTypeFlagSet,
  unionConstituents,
} from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from './context.js';

const { TypeFlags } = ts;

/** What a `!` removes. */
export const NULLISH: ts.TypeFlags = TypeFlags.Null | TypeFlags.VoidLike;

/** Whether the type, or a member of it, has one of `flags`. */
export const mayBe = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  unionConstituents(type).some((member) => isTypeFlagSet(member, flags));

/** Whether the type is `any` or `unknown`. */
export const isTop = (type: ts.Type): boolean => mayBe(type, TypeFlags.Any | TypeFlags.Unknown);

/** Whether the type has exactly one value. */
export const isUnit = (type: ts.Type): boolean => !type.isUnion() && mayBe(type, TypeFlags.Unit);

/** Whether the type is a mapped one, such as `Record<Key, Value>` or `Partial<Type>`. */
export const isMappedType = (type: ts.Type): boolean =>
  isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped);

/** Whether a value of the type may be `null` or `undefined`. A type parameter is judged by its constraint. */
export function mayBeNullish({ checker }: TypedFile, type: ts.Type): boolean {
  return unionConstituents(type).some((member) => {
    const bound = member.flags & TypeFlags.Instantiable ? checker.getBaseConstraintOfType(member) : member;
    return !bound || isTop(bound) || mayBe(bound, NULLISH);
  });
}

/** Whether two types have the very same members. To pass for each other is less: one may lack an optional field. */
export function isSameType(left: ts.Type, right: ts.Type): boolean {
  const [ours, theirs] = [unionConstituents(left), unionConstituents(right)];
  return ours.length === theirs.length && ours.every((member) => theirs.includes(member));
}

/** The type that the place of `node` asks for, such as that of a parameter. */
export function expectedAt(file: TypedFile, node: Node): ts.Type | undefined {
  return file.checker.getContextualType(file.toCompilerNode(node) as ts.Expression);
}

/** The type of a declared property. */
export function propertyType({ checker }: TypedFile, type: ts.Type, name: string): ts.Type | undefined {
  const property = checker.getPropertyOfType(checker.getApparentType(type), name);
  return property && checker.getTypeOfSymbol(property);
}

/** The type of a parameter in the first signature of a function type. */
export function parameterType(
  { checker }: TypedFile,
  callable: ts.Type | undefined,
  position: number,
): ts.Type | undefined {
  const parameter = callable?.getCallSignatures().at(0)?.parameters.at(position);
  return parameter && checker.getTypeOfSymbol(parameter);
}

/** Whether some part of the type has a phantom property whose name starts with `prefix`. */
export function hasPhantom(type: ts.Type, prefix: `~${string}`): boolean {
  return unionConstituents(type).some((member) =>
    member.getProperties().some(({ name }) => name.startsWith(` ${prefix}`)),
  );
}

/** Whether the type of `object` says more of its keys than that they are strings. A type parameter may. */
export function declaresKeys(file: TypedFile, object: Node): boolean {
  const isDeclared = (type: ts.Type): boolean =>
    mayBe(type, TypeFlags.Instantiable) ||
    (!isTop(type) && !type.getStringIndexType() && (type.getProperties().length > 0 || isMappedType(type)));
  return unionConstituents(file.typeOf(object)).every(isDeclared);
}

/** Whether `list` is one tuple of literals, each of which is certain to be there. */
export function isCertainList(file: TypedFile, list: Node): boolean {
  const type = file.typeOf(list);
  return (
    isTupleTypeReference(type) &&
    !(type.target.combinedFlags & ts.ElementFlags.NonRequired) &&
    file.checker.getTypeArguments(type).every(isUnit)
  );
}
