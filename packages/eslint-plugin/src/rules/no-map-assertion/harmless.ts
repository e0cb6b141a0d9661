import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { cached } from '../../internal/cached.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { asMethodCall } from '../../internal/method-call.js';
import { asOurCall, isBuiltIn, isInStandardLibrary, MAPS } from '../../internal/origin.js';
import { isGetter } from '../../internal/references.js';
import { childrenOf } from '../../internal/tree.js';
import { mayBe } from '../../internal/type-queries.js';

// Only what is listed here counts as harmless. Any other syntax, known or yet to come, may remove a key.

/** Syntax that evaluates nothing inside it. */
const INERT = new Set([
  Kind.ArrowFunctionExpression,
  Kind.FunctionExpression,
  Kind.FunctionDeclaration,
  Kind.Identifier,
  Kind.PrivateIdentifier,
  Kind.Literal,
  Kind.TemplateElement,
  Kind.ThisExpression,
  Kind.BreakStatement,
  Kind.ContinueStatement,
  Kind.EmptyStatement,
  Kind.TSInterfaceDeclaration,
  Kind.TSTypeAliasDeclaration,
  Kind.TSTypeParameterInstantiation,
]);

/** Syntax that does nothing but evaluate its parts. */
const TRANSPARENT = new Set([
  Kind.ArrayExpression,
  Kind.ObjectExpression,
  Kind.ChainExpression,
  Kind.ConditionalExpression,
  Kind.LogicalExpression,
  Kind.BlockStatement,
  Kind.ExpressionStatement,
  Kind.IfStatement,
  Kind.ReturnStatement,
  Kind.ThrowStatement,
  Kind.VariableDeclarator,
]);

const verdictsIn = cached((file: TypedFile) => cached((node: Node) => judge(file, node)));

/** Whether evaluating `node` writes nothing and runs no code of the program's own. */
export const isHarmless = (file: TypedFile, node: Node): boolean => verdictsIn(file)(node);

function judge(file: TypedFile, node: Node): boolean {
  if (INERT.has(node.type)) return true;
  if ('typeAnnotation' in node && 'expression' in node) return isHarmless(file, node.expression);
  return runsNothingItself(file, node) && childrenOf(file, node).every((child) => isHarmless(file, child));
}

function runsNothingItself(file: TypedFile, node: Node): boolean {
  // An operator calls the `valueOf` or the `toString` of an object.
  const isPrimitive = (operand: Node): boolean =>
    unionConstituents(file.typeOf(operand)).every((type) => mayBe(type, PRIMITIVE));
  switch (node.type) {
    case Kind.TSNonNullExpression:
      return true;
    case Kind.VariableDeclaration:
      return !node.kind.includes('using');
    case Kind.Property:
      return !node.computed || isPrimitive(node.key);
    case Kind.MemberExpression:
      return !isGetter(file, node);
    case Kind.UnaryExpression:
      return (
        ['!', 'typeof', 'void'].includes(node.operator) ||
        (node.operator !== 'delete' && isPrimitive(node.argument))
      );
    case Kind.BinaryExpression:
      return ['===', '!=='].includes(node.operator) || [node.left, node.right].every(isPrimitive);
    case Kind.TemplateLiteral:
      return node.expressions.every(isPrimitive);
    case Kind.CallExpression:
      return isLookUp(file, node);
    case Kind.NewExpression:
      return isEmptyCollection(file, node);
    default:
      return TRANSPARENT.has(node.type);
  }
}

const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
const PRIMITIVE: ts.TypeFlags = StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;

/** Whether `call` only reads a map, directly or through a `getOrThrow` without a guard. */
function isLookUp(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const direct = asMethodCall(call, 'get', 'has');
  if (direct) return isBuiltIn(file, file.symbolOf(direct.method), MAPS);
  return call.arguments.length === 2 && asOurCall(file, call)?.name === 'getOrThrow';
}

/** Whether `node` is such as `new Set()`. */
export function isEmptyCollection(file: TypedFile, node: TSESTree.NewExpression): boolean {
  return node.arguments.length === 0 && isInStandardLibrary(file, file.symbolOf(node.callee));
}
