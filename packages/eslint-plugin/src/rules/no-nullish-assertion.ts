import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { assertionRule } from '../internal/assertion-rule.js';
import { mayCheck } from '../internal/claims/may-check.js';
import type { Node, TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/map-get.js';
import { maySkip } from '../internal/method-call.js';
import { asOurCall } from '../internal/origin.js';
import { labelFor } from '../internal/rewrite.js';
import { mayBe, mayBeNullish } from '../internal/type-queries.js';
import { isCalled, isWritten } from '../internal/usage.js';

const NULLISH: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

const rule: Rule = assertionRule({
  name: 'no-nullish-assertion',
  description: 'Disallow `!` where `orThrow` can check the value',
  config: 'strict',
  messages: {
    nonNullAsserted: 'This asserts that the value is neither null nor undefined. orThrow checks it.',
  },
  find: (file, report) => ({
    TSNonNullExpression(node) {
      const { expression } = node;
      if (belongsToMapRule(file, expression) || !canBeACall(node)) return;
      if (!assertsPresence(file, expression) || !mayCheck(file, node)) return;
      const args = [expression, ...labelFor(file, expression)];
      report({
        node,
        messageId: 'nonNullAsserted',
        rewrite: { replaced: node, helper: { name: 'orThrow', from: 'guards' }, args },
      });
    },
  }),
});

export default rule;

/** `no-map-assertion` reports a map's `get`, and a `getOrThrow` is a check already. */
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

/** Whether a `!` on `value` says that there is a value. Some only quiet the compiler. */
function assertsPresence(file: TypedFile, value: Node): boolean {
  const type = file.typeOf(value);
  const present = unionConstituents(type).filter((member) => !mayBe(member, NULLISH));
  // In `items[0]!` on an `Item[]`, the item may itself be `undefined`.
  if (present.length === 0 || present.some((member) => mayBeNullish(file, member))) return false;
  // Without `noUncheckedIndexedAccess`, what an index gives may be absent although its type does not say so.
  return mayBe(type, NULLISH) || (value.type === Kind.MemberExpression && value.computed);
}
