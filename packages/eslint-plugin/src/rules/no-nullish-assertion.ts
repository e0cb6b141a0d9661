import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isCast } from '../internal/casts.js';
import { typedFile, type Node, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/map-get.js';
import { maySkip } from '../internal/method-call.js';
import { suggest, USE_HELPER } from '../internal/offers.js';
import { asOurCall } from '../internal/origin.js';
import { expectedAt, mayBe, mayBeNullish } from '../internal/type-queries.js';
import { allowsForAbsence, isCalled, isWritten } from '../internal/usage.js';
import { carriesNarrowing } from './no-nullish-assertion/narrowing.js';

const NULLISH: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

const rule: Rule<'nonNullAsserted' | 'useHelper'> = createRule({
  name: 'no-nullish-assertion',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `!` where `orThrow` can check the value',
      recommended: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      nonNullAsserted: 'This asserts that the value is neither null nor undefined. orThrow checks it.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);
    return {
      TSNonNullExpression(node) {
        const { expression } = node;
        if (belongsToMapRule(file, expression) || !canBeACall(node)) return;
        if (!assertsPresence(file, node) || carriesNarrowing(file, node)) return;
        context.report({
          node,
          messageId: 'nonNullAsserted',
          suggest: suggest(file, {
            replaced: node,
            helper: { name: 'orThrow', from: 'guards' },
            args: [expression],
          }),
        });
      },
    };
  },
});

export default rule;

/** `no-map-assertion` reports a map's `get`, and leaves a `!` on `getOrThrow` where the map holds `null`. */
function belongsToMapRule(file: TypedFile, value: Node): boolean {
  return (
    value.type === Kind.CallExpression &&
    (!!asMapGet(file, value) || asOurCall(file, value)?.name === 'getOrThrow')
  );
}

/** Whether a call can stand there. It cannot be written to or skipped by a `?.`, and takes a method from its object. */
function canBeACall(node: TSESTree.TSNonNullExpression): boolean {
  const isMethod = node.expression.type === Kind.MemberExpression && isCalled(node);
  return !isWritten(node) && !isMethod && !(maySkip(node) && node.parent.type !== Kind.ChainExpression);
}

/** Whether the `!` says that there is a value, and the code around it agrees. Some only quiet the compiler. */
function assertsPresence(file: TypedFile, node: TSESTree.TSNonNullExpression): boolean {
  const { expression, parent } = node;
  const type = file.typeOf(expression);
  const present = unionConstituents(type).filter((member) => !mayBe(member, NULLISH));
  // In `items[0]!` on an `Item[]`, the item may itself be `undefined`.
  if (present.length === 0 || present.some((member) => mayBeNullish(file, member))) return false;
  // Without `noUncheckedIndexedAccess`, what an index gives may be absent although its type does not say so.
  const isIndexed = expression.type === Kind.MemberExpression && expression.computed;
  if (!isIndexed && !mayBe(type, NULLISH)) return false;
  const expected = isCast(parent) ? undefined : expectedAt(file, node);
  const takesAbsent =
    expected !== undefined && mayBe(expected, NULLISH) && file.checker.isTypeAssignableTo(type, expected);
  return !takesAbsent && !allowsForAbsence(file, node);
}
