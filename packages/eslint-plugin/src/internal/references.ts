import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';

/** A variable or `this`, and the properties read from it: `this.users[0]` has the keys `users` and `0`. */
export interface Reference {
  root: TSESTree.Identifier | TSESTree.ThisExpression;
  keys: string[];
}

/** The reference that `node` spells, if it is one. */
export function referenceOf(node: Node): Reference | undefined {
  if (node.type === Kind.Identifier || node.type === Kind.ThisExpression) return { root: node, keys: [] };
  if (isCast(node) || node.type === Kind.TSNonNullExpression) return referenceOf(node.expression);
  if (node.type !== Kind.MemberExpression) return undefined;
  const owner = referenceOf(node.object);
  const key =
    node.property.type === Kind.PrivateIdentifier ? `#${node.property.name}` : ASTUtils.getPropertyName(node);
  return owner && key !== null ? { root: owner.root, keys: [...owner.keys, key] } : undefined;
}

/** The variable that a root stands for. `this` and most globals have none. */
export function variableOf({ source }: TypedFile, root: Reference['root']): TSESLint.Scope.Variable | null {
  return root.type === Kind.Identifier ? ASTUtils.findVariable(source.getScope(root), root) : null;
}

/** The keys that lead from `outer` to `inner`, if there is a way: from `a.b` to `a.b.c`, `['c']`. */
export function keysBetween(file: TypedFile, outer: Node, inner: Node): string[] | undefined {
  const from = referenceOf(outer);
  const to = referenceOf(inner);
  if (!from || !to || !startsWith(to.keys, from.keys)) return undefined;
  const isSameRoot =
    file.source.getText(from.root) === file.source.getText(to.root) &&
    variableOf(file, from.root) === variableOf(file, to.root);
  return isSameRoot ? to.keys.slice(from.keys.length) : undefined;
}

export const startsWith = (keys: string[], start: string[]): boolean =>
  start.every((key, index) => keys[index] === key);

/** Whether two expressions are the same literal, or name the same place. */
export function isSame(file: TypedFile, left: Node, right: Node): boolean {
  if (left.type === Kind.Literal && right.type === Kind.Literal) return left.value === right.value;
  return keysBetween(file, left, right)?.length === 0;
}

/** Whether reading the property runs code. */
export function isGetter(file: TypedFile, node: TSESTree.MemberExpression): boolean {
  return ((file.symbolOf(node.property)?.flags ?? 0) & ts.SymbolFlags.Accessor) !== 0;
}

/** Whether `node` gives the same value when it is read twice in a row. A getter may not. */
export function isStable(file: TypedFile, node: Node): boolean {
  if (isCast(node) || node.type === Kind.TSNonNullExpression) return isStable(file, node.expression);
  if (node.type === Kind.Literal) return !('regex' in node);
  if (node.type !== Kind.MemberExpression) return referenceOf(node) !== undefined;
  return (
    !isGetter(file, node) && isStable(file, node.object) && (!node.computed || isStable(file, node.property))
  );
}

/** Whether the variable that `node` starts from is ever given a second value. */
export function isReassigned(file: TypedFile, node: Node): boolean {
  const root = referenceOf(node)?.root;
  const uses = (root && variableOf(file, root))?.references ?? [];
  return uses.some((use) => use.isWrite() && !use.init);
}
