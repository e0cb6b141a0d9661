import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../internal/cached.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { childrenOf, isPattern } from '../../internal/tree.js';

/** For each node, the one before it among the children of its parent. */
const siblingsIn = cached((file: TypedFile) =>
  cached((parent: Node) => {
    const children = childrenOf(file, parent).sort((left, right) => left.range[0] - right.range[0]);
    return new Map(children.slice(1).map((child, index) => [child, children[index]]));
  }),
);

/** The parts of `parent` that may run before `node`, the latest first. */
export function* evaluatedBefore(file: TypedFile, node: Node, parent: Node): Generator<Node, undefined> {
  if (parent.type === Kind.IfStatement || parent.type === Kind.ConditionalExpression) {
    if (node !== parent.test) yield parent.test;
  } else if (isPattern(node)) {
    // The value on the right of a pattern is evaluated before the defaults inside it.
    yield* childrenOf(file, parent).filter((child) => child !== node);
  } else {
    const previous = siblingsIn(file)(parent);
    for (let earlier = previous.get(node); earlier; earlier = previous.get(earlier)) yield earlier;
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
