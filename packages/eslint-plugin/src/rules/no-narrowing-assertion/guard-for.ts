import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Cast } from '../../internal/casts.js';
import type { TypedFile } from '../../internal/context.js';
import { isInStandardLibrary } from '../../internal/origin.js';
import type { Piece } from '../../internal/rewrite.js';
import { isTop, isUnit, mayBe, NULLISH, propertyType } from '../../internal/type-queries.js';
import { isUsedAsValue, mayBeALookAlike, mayBeAnIcon } from './look-alikes.js';
import { valueNamed } from './value-named.js';

const { TypeFlags } = ts;

/** The guard that checks what `cast` claims, if one of ours can. */
export function guardFor(file: TypedFile, cast: Cast): Piece[] | undefined {
  const { checker } = file;
  const [source, target] = [file.typeOf(cast.expression), file.typeOf(cast)];
  // `ensure` narrows, and gives no type parameter a type of its own.
  const narrows =
    isTop(source) ||
    (checker.isTypeAssignableTo(target, source) && !checker.isTypeAssignableTo(source, target));
  if (!narrows || mayBe(source, TypeFlags.Instantiable)) return undefined;
  return (
    plainGuard(file, cast, target) ??
    tagGuard(file, cast, source, target) ??
    classGuard(file, cast, source, target)
  );
}

const PRIMITIVES = new Map([
  [TypeFlags.String, 'isString'],
  [TypeFlags.Number, 'isNumber'],
  [TypeFlags.Boolean, 'isBoolean'],
  [TypeFlags.BigInt, 'isBigInt'],
  [TypeFlags.ESSymbol, 'isSymbol'],
]);

/** How many literals make a call that is still worth reading. */
const MOST_LITERALS = 5;

/** The guard for a type that is made of primitives, literals, arrays and unions. */
function plainGuard(file: TypedFile, place: Cast, type: ts.Type, depth = 2): Piece[] | undefined {
  const call = (imported: string, args: (Piece[] | undefined)[]): Piece[] | undefined =>
    args.every((arg) => arg !== undefined)
      ? [{ imported }, '(', ...args.flatMap((arg) => [', ', ...arg]).slice(1), ')']
      : undefined;
  const primitive = PRIMITIVES.get(type.flags & ~TypeFlags.Union);
  if (primitive !== undefined) return [{ imported: primitive }];
  if (file.checker.isArrayType(type)) {
    const item = type.getNumberIndexType();
    // In a union of arrays, each other member would pass while it is empty.
    const isFromUnion = file.typeOf(place.expression).isUnion();
    return item && depth > 0 && !isFromUnion
      ? call('arrayOf', [plainGuard(file, place, item, depth - 1)])
      : undefined;
  }
  const members = unionConstituents(type);
  const texts = members.filter(isUnit).map((member) => literalText(file, place, member));
  const others = members.filter((member) => !isUnit(member));
  if (texts.length > MOST_LITERALS || others[0] === type) return undefined;
  const guards = others.map((member) => plainGuard(file, place, member, depth));
  const literals = texts.map((text) => (text === undefined ? undefined : [text]));
  if (literals.length > 0) guards.push(call('oneOf', literals));
  return guards.length === 1 ? guards[0] : call('anyOf', guards);
}

/** `withTag(key, …tags)`, if `target` is those members of `source` that have these tags. */
function tagGuard(file: TypedFile, cast: Cast, source: ts.Type, target: ts.Type): Piece[] | undefined {
  const members = unionConstituents(source.getNonNullableType());
  const wanted = unionConstituents(target);
  const others = members.filter((member) => !wanted.includes(member));
  if (others.length === 0 || others.length + wanted.length !== members.length) return undefined;
  if (!members.every((member) => mayBe(member, TypeFlags.Object | TypeFlags.Intersection))) return undefined;

  for (const { name } of wanted[0].getProperties()) {
    const tags = tagsOf(file, wanted, name);
    const rest = tags && tags.length <= MOST_LITERALS ? tagsOf(file, others, name) : undefined;
    if (!tags || !rest || tags.some((tag) => mayBe(tag, NULLISH)) || !/^[\w$-]+$/.test(name)) continue;
    const isShared = (tag: ts.Type): boolean =>
      rest.some(
        (other) => other === tag || (tag.isLiteral() && other.isLiteral() && tag.value === other.value),
      );
    const texts = tags.map((tag) => literalText(file, cast, tag));
    if (!tags.some(isShared) && !texts.includes(undefined))
      return [{ imported: 'withTag' }, `('${name}', ${texts.join(', ')})`];
  }
  return undefined;
}

/** The values of the field `name` in `members`, if it is public and holds only literals. */
function tagsOf(file: TypedFile, members: ts.Type[], name: string): ts.Type[] | undefined {
  if (members.some((member) => isHidden(member.getProperty(name)))) return undefined;
  const fields = members.flatMap((member) => propertyType(file, member, name) ?? []);
  const tags = [...new Set(fields.flatMap(unionConstituents))];
  return fields.length === members.length && tags.every(isUnit) ? tags : undefined;
}

const isHidden = (field: ts.Symbol | undefined): boolean =>
  !!field?.declarations?.some(
    (declaration) =>
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier,
  );

/** A literal type as a value that can be written at `place`. */
function literalText(file: TypedFile, place: Cast, tag: ts.Type): string | undefined {
  const text = file.checker.typeToString(
    tag,
    file.toCompilerNode(place),
    ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType | ts.TypeFormatFlags.NoTruncation,
  );
  if (!mayBe(tag, TypeFlags.EnumLike))
    return mayBe(tag, TypeFlags.Literal | TypeFlags.Null | TypeFlags.Undefined) ? text : undefined;
  return valueNamed(file, place, text)?.getSymbol() === tag.getSymbol() ? text : undefined;
}

/** Values have these types without being instances. */
const NO_INSTANCES = ['Object', 'Function', 'String', 'Number', 'Boolean', 'Symbol', 'BigInt'];

/** `instanceOf(Class)`, if the cast names a class that is there at run time. */
function classGuard(file: TypedFile, cast: Cast, source: ts.Type, target: ts.Type): Piece[] | undefined {
  const { typeAnnotation, expression } = cast;
  if (typeAnnotation.type !== Kind.TSTypeReference) return undefined;
  if (
    mayBeALookAlike(file, expression) ||
    mayBeAnIcon(source, target) ||
    !isUsedAsValue(file, typeAnnotation.typeName)
  )
    return undefined;
  // `instanceof` says nothing of type arguments, so only a member of a union keeps them.
  const isGeneric = isTypeReference(target) && (target.target.typeParameters?.length ?? 0) > 0;
  if (isGeneric && !unionConstituents(source).includes(target)) return undefined;

  const name = file.source.getText(typeAnnotation.typeName);
  const value = NO_INSTANCES.includes(name) ? undefined : valueNamed(file, cast, name);
  const instance = value && propertyType(file, value, 'prototype')?.getSymbol();
  if (!instance || instance !== target.getSymbol()) return undefined;
  return isBuiltInError(file, cast) ? [{ imported: 'isError' }] : [{ imported: 'instanceOf' }, `(${name})`];
}

/** Whether `cast` is to the standard library's `Error`. */
export function isBuiltInError(file: TypedFile, cast: Cast): boolean {
  const symbol = file.typeOf(cast).getSymbol();
  return symbol?.name === 'Error' && isInStandardLibrary(file, symbol);
}
