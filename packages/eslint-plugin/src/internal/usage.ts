import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { isCast, type Assertion } from './casts.js';
import type { Node, TypedFile } from './context.js';
import { isPattern } from './tree.js';

// What the code around an expression does with its value.

/** Whether `node` only passes on the value inside it. */
const isWrapper = (
  node: Node,
): node is Assertion | TSESTree.TSSatisfiesExpression | TSESTree.ChainExpression =>
  isCast(node) ||
  node.type === Kind.TSNonNullExpression ||
  node.type === Kind.TSSatisfiesExpression ||
  node.type === Kind.ChainExpression;

/** The value inside all such nodes. */
export const unwrapped = (node: Node): Node => (isWrapper(node) ? unwrapped(node.expression) : node);

/** Whether `undefined` in the place of `node` would throw at once: it is read from, called, iterated or destructured. */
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
    case Kind.TaggedTemplateExpression:
      return parent.tag === node;
    case Kind.YieldExpression:
      return parent.delegate;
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
  if (parent && isWrapper(parent)) return isTested(parent);
  switch (parent?.type) {
    case Kind.MemberExpression:
      return parent.object === node && parent.optional;
    case Kind.CallExpression:
      return parent.callee === node && parent.optional;
    case Kind.LogicalExpression:
      return parent.left === node || isTested(parent);
    case Kind.AssignmentExpression:
      return parent.right === node ? isTested(parent) : ['??=', '||=', '&&='].includes(parent.operator);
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

/** The whole chain of properties that starts with `node`: of `user` in `user!.name.first`, all of it. */
export function chainFrom(node: Node): Node {
  const { parent } = node;
  const goesOn =
    parent && (isWrapper(parent) || (parent.type === Kind.MemberExpression && parent.object === node));
  return goesOn ? chainFrom(parent) : node;
}

/** Whether `node` is tested, other than by comparing it with some value that is present. */
export function isTestedForAbsence(node: Node): boolean {
  const { parent } = node;
  if (parent?.type !== Kind.BinaryExpression) return isTested(node);
  const other = parent.left === node ? parent.right : parent.left;
  return other.type === Kind.Identifier
    ? other.name === 'undefined'
    : other.type === Kind.Literal && other.raw === 'null';
}

/** Whether `node` is handed to a type guard, is a method that is one, or is looked at by `instanceof`, `in` or a `switch`. */
export function isInspected(file: TypedFile, node: Node): boolean {
  const { parent } = node;
  if (parent?.type === Kind.BinaryExpression) return ['instanceof', 'in'].includes(parent.operator);
  if (parent?.type !== Kind.CallExpression) return parent?.type === Kind.SwitchStatement;
  const signatures = file.typeOf(parent.callee).getNonNullableType().getCallSignatures();
  return signatures.some((signature) => file.checker.getTypePredicateOfSignature(signature));
}

/** Whether `node` is called, and would be handed the object before its dot as `this`. */
export function isCalled(node: Node): boolean {
  const { parent } = node;
  if (parent && isWrapper(parent)) return isCalled(parent);
  return (
    (parent?.type === Kind.CallExpression && parent.callee === node) ||
    (parent?.type === Kind.TaggedTemplateExpression && parent.tag === node)
  );
}
