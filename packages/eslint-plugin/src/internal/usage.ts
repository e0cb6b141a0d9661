import { AST_NODE_TYPES as Kind, type TSESLint } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';
import { variableOf } from './references.js';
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

/** The variable that the value of `node` is put in, if there is one. */
export function holderOf(file: TypedFile, node: Node): TSESLint.Scope.Variable | null {
  const { parent } = node;
  if (parent && isWrapper(parent)) return holderOf(file, parent);
  const target =
    parent?.type === Kind.VariableDeclarator
      ? parent.id
      : parent?.type === Kind.AssignmentExpression && parent.right === node
        ? parent.left
        : undefined;
  return target?.type === Kind.Identifier ? variableOf(file, target) : null;
}

/** Whether `node` is tested, other than by comparing it with some value that is present. */
function isTestedForAbsence(node: Node): boolean {
  const { parent } = node;
  if (parent?.type !== Kind.BinaryExpression) return isTested(node);
  const other = parent.left === node ? parent.right : parent.left;
  return other.type === Kind.Identifier
    ? other.name === 'undefined'
    : other.type === Kind.Literal && other.raw === 'null';
}

const isEverTested = cached((variable: TSESLint.Scope.Variable) =>
  variable.references.some((use) => use.isRead() && isTestedForAbsence(use.identifier)),
);

/** Whether the code allows for the value of `node` to be absent, on the spot or through the variable that holds it. */
export function allowsForAbsence(file: TypedFile, node: Node): boolean {
  const variable = holderOf(file, node);
  return isTested(node) || (variable !== null && isEverTested(variable));
}

/** Whether `node` is handed to a type guard, or looked at by `instanceof`, `in` or a `switch`. */
export function isInspected(file: TypedFile, node: Node): boolean {
  const { parent } = node;
  if (parent?.type === Kind.BinaryExpression) return ['instanceof', 'in'].includes(parent.operator);
  if (parent?.type !== Kind.CallExpression) return parent?.type === Kind.SwitchStatement;
  const signatures = parent.callee === node ? [] : file.typeOf(parent.callee).getCallSignatures();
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
