import { AST_NODE_TYPES as Kind, ASTUtils } from '@typescript-eslint/utils';
import { unionConstituents } from 'ts-api-utils';
import type ts from 'typescript';
import { typedFile, type Node, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { functionInferringFrom, returnBoolean } from '../internal/inferred-predicates.js';
import { asOurCall } from '../internal/origin.js';
import type { AnyFunction } from '../internal/tree.js';
import { expectedAt } from '../internal/type-queries.js';
import { narrowsOneWay } from './no-inferred-predicate/one-way.js';

const rule: Rule<'predicateInferred' | 'returnBoolean'> = createRule({
  name: 'no-inferred-predicate',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow functions that turn a one-way check into a two-way type predicate',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      predicateInferred:
        'TypeScript infers "{{predicate}}" for this function, so a false answer rules that type out. The check inside it does not.',
      returnBoolean: 'Give it the return type boolean.',
    },
  },
  create(context) {
    const file = typedFile(context);
    const checked = new Set<Node>();

    return {
      CallExpression(call) {
        const node = functionInferringFrom(file, call);
        if (!node || checked.has(node) || !narrowsOneWay(file, call) || isUsedAsGuard(file, node)) return;
        checked.add(node);
        const signature = file.checker.getSignatureFromDeclaration(
          file.toCompilerNode(node) as ts.SignatureDeclaration,
        );
        const predicate = signature && file.checker.getTypePredicateOfSignature(signature);
        if (!predicate?.type) return;
        context.report({
          loc: ASTUtils.getFunctionHeadLocation(node, file.source),
          messageId: 'predicateInferred',
          data: { predicate: `${predicate.parameterName} is ${file.checker.typeToString(predicate.type)}` },
          suggest: usesOf(file, node).some((use) => isUsedAsGuard(file, use))
            ? []
            : [{ messageId: 'returnBoolean', fix: () => returnBoolean(file, node) }],
        });
      },
    };
  },
});

export default rule;

/** Whether the place of `node` needs a type predicate, as a field of `shape` does. `partition` takes any test. */
function isUsedAsGuard(file: TypedFile, node: Node): boolean {
  const { parent } = node;
  if (node.type === Kind.FunctionDeclaration) return false;
  if (parent?.type === Kind.CallExpression && asOurCall(file, parent)?.name === 'partition') return false;
  const expected = expectedAt(file, node);
  const signatures = (expected ? unionConstituents(expected) : []).flatMap((type) =>
    type.getCallSignatures(),
  );
  return signatures.some((signature) => file.checker.getTypePredicateOfSignature(signature));
}

/** The places where the file names a function. */
function usesOf({ source }: TypedFile, node: AnyFunction): Node[] {
  const declaration = node.parent.type === Kind.VariableDeclarator ? node.parent : node;
  const references = source.getDeclaredVariables(declaration).at(0)?.references ?? [];
  return declaration.id ? references.filter((use) => use.isRead()).map((use) => use.identifier) : [];
}
