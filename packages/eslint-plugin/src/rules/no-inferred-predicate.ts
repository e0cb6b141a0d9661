import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { typedFile, type Node, type Rule, type TypedFile } from '../internal/context.js';
import { asMethodCall } from '../internal/method-call.js';
import { narrowsOneWay } from '../internal/one-way.js';
import { isBuiltIn, LISTS } from '../internal/origin.js';

type AnyFunction =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

const rule: Rule<'inferred' | 'annotate'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow functions that turn a one-way check into a two-way type predicate' },
    hasSuggestions: true,
    schema: [],
    messages: {
      inferred:
        'TypeScript infers "{{predicate}}" for this function, so a false answer rules that type out. The check inside it does not.',
      annotate: 'Give it the return type boolean.',
    },
  },
  create(context) {
    const file = typedFile(context);
    const checked = new Set<Node>();

    return {
      CallExpression(call) {
        const node = functionReturning(call);
        if (!node || node.returnType || node.params.length === 0 || checked.has(node)) return;
        if (!narrowsOneWay(file, call) || usesOnlyTrueBranch(file, node)) return;
        checked.add(node);
        const signature = file.checker.getSignatureFromDeclaration(
          file.toCompilerNode(node) as ts.SignatureDeclaration,
        );
        const predicate = signature && file.checker.getTypePredicateOfSignature(signature);
        if (!predicate?.type) return;
        context.report({
          loc: ASTUtils.getFunctionHeadLocation(node, file.source),
          messageId: 'inferred',
          data: { predicate: `${predicate.parameterName} is ${file.checker.typeToString(predicate.type)}` },
          suggest: [{ messageId: 'annotate', fix: (fixer) => returnBoolean(file, fixer, node) }],
        });
      },
    };
  },
};

export default rule;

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

function enclosingFunction({ parent }: Node): AnyFunction | undefined {
  return !parent || ASTUtils.isFunction(parent) ? (parent ?? undefined) : enclosingFunction(parent);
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

function returnBoolean(
  { source }: TypedFile,
  fixer: TSESLint.RuleFixer,
  node: AnyFunction,
): TSESLint.RuleFix {
  const last = node.params[node.params.length - 1];
  if (node.type === Kind.ArrowFunctionExpression && node.params.length === 1) {
    const isBare = source.getTokenAfter(last)?.value === '=>';
    if (isBare) return fixer.replaceText(last, `(${source.getText(last)}): boolean`);
  }
  return fixer.insertTextAfter(source.getTokenAfter(last, ASTUtils.isClosingParenToken) ?? last, ': boolean');
}
