import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint } from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { insertAt } from './import-edits.js';
import { asMethodCall } from './method-call.js';
import { isBuiltIn, LISTS } from './origin.js';
import { enclosingFunction, type AnyFunction } from './tree.js';

/** The function that may be given a type predicate from `check`, and whose false answer may then be relied on. */
export function functionInferringFrom(file: TypedFile, check: Node): AnyFunction | undefined {
  const owner = functionReturning(check);
  return owner && !owner.returnType && owner.params.length > 0 && !usesOnlyTrueBranch(file, owner)
    ? owner
    : undefined;
}

/** The function whose result is `node`, alone or in a condition, also by way of a constant. */
function functionReturning(node: Node): AnyFunction | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case Kind.ArrowFunctionExpression:
      return parent.body === node ? parent : undefined;
    case Kind.LogicalExpression:
    case Kind.UnaryExpression:
    case Kind.TSSatisfiesExpression:
      return functionReturning(parent);
    case Kind.ReturnStatement:
      return enclosingFunction(parent);
    case Kind.VariableDeclarator:
      return returnsName(enclosingFunction(parent), parent.id);
    default:
      return undefined;
  }
}

/** `owner`, if its last statement returns the variable `id`. */
function returnsName(owner: AnyFunction | undefined, id: Node): AnyFunction | undefined {
  const last = owner?.body.type === Kind.BlockStatement ? owner.body.body.at(-1) : undefined;
  const result = last?.type === Kind.ReturnStatement ? last.argument : undefined;
  return result?.type === Kind.Identifier && id.type === Kind.Identifier && result.name === id.name
    ? owner
    : undefined;
}

/** `filter` and `find` keep only what passed, so a predicate written in their call is true, and of use. */
function usesOnlyTrueBranch(file: TypedFile, callback: AnyFunction): boolean {
  const call = asMethodCall(
    callback.parent,
    'filter',
    'find',
    'findLast',
    'findIndex',
    'findLastIndex',
    'some',
    'every',
  );
  return isBuiltIn(file, call && file.symbolOf(call.method), LISTS);
}

/** The edit that gives a function the return type `boolean`. */
export function returnBoolean({ source }: TypedFile, node: AnyFunction): TSESLint.RuleFix {
  const last = node.params[node.params.length - 1];
  if (source.getTokenAfter(last)?.value === '=>')
    return { range: last.range, text: `(${source.getText(last)}): boolean` };
  return insertAt((source.getTokenAfter(last, ASTUtils.isClosingParenToken) ?? last).range[1], ': boolean');
}
