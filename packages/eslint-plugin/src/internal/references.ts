import { AST_NODE_TYPES as Kind, ASTUtils, TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { isPropertyReadonlyInType } from 'ts-api-utils';
import ts from 'typescript';
import { cached } from './cached.js';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';

/** A variable or `this`, and the properties read from it: `this.users[0]` has the keys `users` and `0`. */
export interface Reference {
  root: TSESTree.Identifier | TSESTree.ThisExpression;
  keys: string[];
}

/** The reference that `node` spells, if it is one. */
export const referenceOf: (node: Node) => Reference | undefined = cached((node: Node) => {
  if (node.type === Kind.Identifier || node.type === Kind.ThisExpression) return { root: node, keys: [] };
  if (isCast(node) || node.type === Kind.TSNonNullExpression) return referenceOf(node.expression);
  if (node.type !== Kind.MemberExpression) return undefined;
  const owner = referenceOf(node.object);
  const key =
    node.property.type === Kind.PrivateIdentifier ? `#${node.property.name}` : ASTUtils.getPropertyName(node);
  return owner && key !== null ? { root: owner.root, keys: [...owner.keys, key] } : undefined;
});

/** The name that a reference starts with. */
export const nameOf = ({ root }: Reference): string => (root.type === Kind.Identifier ? root.name : 'this');

/** A reference as text, without its assertions. Any other expression has none. */
export function pathOf(node: Node): string | undefined {
  const reference = referenceOf(node);
  return reference && JSON.stringify([nameOf(reference), ...reference.keys]);
}

/** `use` with every property that is read from it: of `user` in `user!.name.length`, the whole. */
export function longestRead(use: Node): Node {
  const { parent } = use;
  const goesOn =
    parent?.type === Kind.TSNonNullExpression ||
    (parent?.type === Kind.MemberExpression && parent.object === use && !parent.optional);
  return goesOn && referenceOf(parent) ? longestRead(parent) : use;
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
  const isSameRoot = nameOf(from) === nameOf(to) && variableOf(file, from.root) === variableOf(file, to.root);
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

/** Whether the variable is assigned to after its declaration. */
export const isEverReassigned: (variable: TSESLint.Scope.Variable) => boolean = cached(
  (variable: TSESLint.Scope.Variable) => variable.references.some((use) => use.isWrite() && !use.init),
);

/** Whether `node` keeps its value whatever other code runs: a literal, a variable that is set once, or a `readonly` property of one. */
export function isConstant(file: TypedFile, node: Node): boolean {
  if (isCast(node) || node.type === Kind.TSNonNullExpression) return isConstant(file, node.expression);
  if (node.type === Kind.MemberExpression) {
    const name = file.symbolOf(node.property)?.escapedName;
    const isReadonly =
      name !== undefined &&
      !node.computed &&
      isPropertyReadonlyInType(file.checker.getApparentType(file.typeOf(node.object)), name, file.checker);
    return isReadonly && !isGetter(file, node) && isConstant(file, node.object);
  }
  if (node.type !== Kind.Identifier) return isStable(file, node);
  const variable = variableOf(file, node);
  // Another module may assign to what it exports.
  const isImported = variable?.defs[0]?.type === TSESLint.Scope.DefinitionType.ImportBinding;
  return variable !== null && !isImported && !isEverReassigned(variable);
}
