import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { Node } from './context.js';

/** `receiver.name(…)`. */
export interface MethodCall {
  node: TSESTree.CallExpression;
  receiver: TSESTree.Expression;
  name: string;
  /** The node that holds the name, which leads to the method's symbol. */
  method: Node;
  args: TSESTree.CallExpressionArgument[];
}

/** The parts of `node`, if it calls a method with one of `names`. */
export function asMethodCall(node: Node, ...names: string[]): MethodCall | undefined {
  if (node.type === Kind.ChainExpression) return asMethodCall(node.expression, ...names);
  if (node.type !== Kind.CallExpression || node.callee.type !== Kind.MemberExpression) return undefined;
  const name = ASTUtils.getPropertyName(node.callee);
  if (name === null || !names.includes(name)) return undefined;
  return { node, receiver: node.callee.object, name, method: node.callee.property, args: node.arguments };
}

/** Whether a function can stand in for the call. It can take no `super`, and no `?.` can skip it. */
export function isReplaceable({ node, receiver, args }: MethodCall): boolean {
  return (
    receiver.type !== Kind.Super && !maySkip(node) && args.every((arg) => arg.type !== Kind.SpreadElement)
  );
}

/** Whether a `?.` in `node` may skip the rest of it. */
export function maySkip(node: Node): boolean {
  if (node.type === Kind.TSNonNullExpression) return maySkip(node.expression);
  if (node.type === Kind.CallExpression) return node.optional || maySkip(node.callee);
  return node.type === Kind.MemberExpression && (node.optional || maySkip(node.object));
}
