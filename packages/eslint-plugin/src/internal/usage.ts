import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { isCast } from './casts.js';
import type { Node } from './context.js';
import { isPattern } from './tree.js';

// What the code around an expression does with its value.

/** Whether `node` only passes on the value inside it. */
const isWrapper = (node: Node): boolean =>
  isCast(node) || node.type === Kind.TSNonNullExpression || node.type === Kind.TSSatisfiesExpression;

/** Whether `undefined` in the place of `node` would throw at once. */
export function isDereferenced(node: Node): boolean {
  const { parent } = node;
  if (parent && isWrapper(parent)) return isDereferenced(parent);
  switch (parent?.type) {
    case Kind.MemberExpression:
      return parent.object === node && !parent.optional;
    case Kind.CallExpression:
      return parent.callee === node && !parent.optional;
    case Kind.NewExpression:
      return parent.callee === node;
    case Kind.ForOfStatement:
      return parent.right === node;
    case Kind.SpreadElement:
      return parent.parent.type !== Kind.ObjectExpression;
    case Kind.VariableDeclarator:
      return isPattern(parent.id);
    case Kind.AssignmentExpression:
      return isPattern(parent.left);
    default:
      return false;
  }
}

/** Whether the code allows for `undefined` in the place of `node`: it tests it, or has a default for it. */
export function isTested(node: Node): boolean {
  const { parent } = node;
  if (parent && (isWrapper(parent) || parent.type === Kind.ChainExpression)) return isTested(parent);
  switch (parent?.type) {
    case Kind.MemberExpression:
      return parent.object === node && parent.optional;
    case Kind.CallExpression:
      return parent.callee === node && parent.optional;
    case Kind.LogicalExpression:
      return parent.left === node || isTested(parent);
    case Kind.BinaryExpression:
      return /^[!=]=/.test(parent.operator);
    case Kind.UnaryExpression:
      return parent.operator === '!' || parent.operator === 'typeof';
    default:
      return parent !== undefined && 'test' in parent && parent.test === node;
  }
}

/** Whether `node` is assigned to, stepped or deleted. */
export function isWritten(node: Node): boolean {
  const { parent } = node;
  if (parent && isWrapper(parent)) return isWritten(parent);
  switch (parent?.type) {
    case Kind.AssignmentExpression:
    case Kind.AssignmentPattern:
    case Kind.ForInStatement:
    case Kind.ForOfStatement:
      return parent.left === node;
    case Kind.UnaryExpression:
      return parent.operator === 'delete';
    case Kind.Property:
      return parent.value === node && isPattern(parent.parent);
    case Kind.UpdateExpression:
    case Kind.ArrayPattern:
    case Kind.RestElement:
      return true;
    default:
      return false;
  }
}

/** Whether `node` is the first thing that `statement` evaluates, every time. */
export function isEvaluatedFirst(node: Node, statement: Node): boolean {
  if (node === statement) return true;
  return (
    node.parent !== undefined && firstPartOf(node.parent) === node && isEvaluatedFirst(node.parent, statement)
  );
}

function firstPartOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case Kind.ExpressionStatement:
    case Kind.ChainExpression:
    case Kind.TSAsExpression:
    case Kind.TSNonNullExpression:
      return node.expression;
    case Kind.ReturnStatement:
    case Kind.AwaitExpression:
    case Kind.UpdateExpression:
      return node.argument;
    case Kind.MemberExpression:
      return node.object;
    case Kind.CallExpression:
      return node.callee;
    case Kind.VariableDeclaration:
      return node.declarations[0];
    case Kind.VariableDeclarator:
      return node.init;
    case Kind.AssignmentExpression:
      return isPlainAssignment(node) ? node.right : node.left;
    default:
      return undefined;
  }
}

const isPlainAssignment = ({ operator, left }: TSESTree.AssignmentExpression): boolean =>
  operator === '=' && left.type === Kind.Identifier;
