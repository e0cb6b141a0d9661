import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Node, TypedFile } from './context.js';
import { isTop, mayBe } from './type-queries.js';

/** `value as Type` or `<Type>value`. */
export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** A cast or a `!`. */
export type Assertion = Cast | TSESTree.TSNonNullExpression;

/** The selector of both kinds. */
export const CAST = 'TSAsExpression, TSTypeAssertion';

export const isCast = (node: Node): node is Cast =>
  node.type === Kind.TSAsExpression || node.type === Kind.TSTypeAssertion;

/** The value inside any number of casts. */
export const uncast = (node: Node): Node => (isCast(node) ? uncast(node.expression) : node);

/** The last cast around `node`: of `value as unknown as Type`, the whole. */
export const lastCast = (node: Cast): Cast => (isCast(node.parent) ? lastCast(node.parent) : node);

/** Whether a cast says more than the compiler knows. One to `any`, or to a wider type, does not. */
export function claimsMore(file: TypedFile, cast: Node): boolean {
  const known = file.typeOf(uncast(cast));
  const claimed = file.typeOf(cast);
  if (isTop(claimed)) return false;
  if (!file.checker.isTypeAssignableTo(known, claimed)) return true;
  // `[string, any][]` passes for a list of any pairs, and an index signature for any optional keys.
  return (holdsAny(file, known) && !holdsAny(file, claimed)) || (isOpen(known) && !isOpen(claimed));
}

const isOpen = (type: ts.Type): boolean => type.getStringIndexType() !== undefined;

/** Whether the type is `any`, or has it for its elements or values. */
function holdsAny(file: TypedFile, type: ts.Type, depth = 2): boolean {
  if (mayBe(type, ts.TypeFlags.Any)) return true;
  const inner = type.getStringIndexType() ?? type.getNumberIndexType();
  return depth > 0 && inner !== undefined && holdsAny(file, inner, depth - 1);
}
