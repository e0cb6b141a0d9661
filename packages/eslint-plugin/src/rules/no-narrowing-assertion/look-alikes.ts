import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../../internal/context.js';
import { asMethodCall } from '../../internal/method-call.js';
import { variableOf } from '../../internal/references.js';
import { sourceOf } from '../../internal/source-of.js';
import { isMappedType, mayBe } from '../../internal/type-queries.js';

// A value may have the type of a class and be no instance of it.

/** Whether `value` comes from `any`, from parsing, from an object literal or from a `Partial`, as mocks and JSON do. */
export function mayBeALookAlike(file: TypedFile, value: Node): boolean {
  const type = file.typeOf(value).getNonNullableType();
  if (mayBe(type, ts.TypeFlags.Any) || isMappedType(type)) return true;
  if (value.type === Kind.ObjectExpression || asMethodCall(value, 'parse', 'json')) return true;
  // The code chose where to listen, so only a mock or another frame could fail the check.
  if (value.type === Kind.MemberExpression && ASTUtils.getPropertyName(value) === 'currentTarget')
    return true;
  const source = sourceOf(file, value);
  return source != null && mayBeALookAlike(file, source);
}

/** The target of an event on an HTML element may be an SVG icon inside it. */
export const mayBeAnIcon = (source: ts.Type, target: ts.Type): boolean =>
  source.getNonNullableType().getSymbol()?.name === 'EventTarget' &&
  target.getSymbol()?.name === 'HTMLElement';

/** Whether the class is a global, or the file uses it at run time. Otherwise it may only describe a shape, and its import is erased. */
export function isUsedAsValue(file: TypedFile, name: TSESTree.EntityName): boolean {
  if (name.type === Kind.TSQualifiedName) return isUsedAsValue(file, name.left);
  const variable = variableOf(file, name);
  return (
    !variable?.defs.length ||
    variable.references.some(
      (use) => use.isValueReference && use.isRead() && use.identifier.parent.type !== Kind.TSTypeQuery,
    )
  );
}
