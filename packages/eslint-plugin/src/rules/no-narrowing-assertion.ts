import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, isCast, type Cast } from '../internal/casts.js';
import { isCaught, mayCheck } from '../internal/claims/may-check.js';
import { needsClaim } from '../internal/claims/needs-claim.js';
import type { TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/map-get.js';
import { labelFor, type Piece } from '../internal/rewrite.js';
import { isTop } from '../internal/type-queries.js';
import { isWritten } from '../internal/usage.js';
import { guardFor, isBuiltInError } from './no-narrowing-assertion/guard-for.js';

const rule: Rule = assertionRule({
  name: 'no-narrowing-assertion',
  description: 'Disallow casts that `ensure` or `toError` can replace',
  config: 'strict',
  messages: {
    typeAsserted: 'This asserts the type of the value. ensure checks it with a guard.',
    errorAsserted: 'Anything can be thrown. toError gives an Error for whatever was caught.',
  },
  find: (file, report) => ({
    [CAST](node: Cast) {
      const { expression } = node;
      if (isCast(expression) || isCast(node.parent) || isWritten(node) || asMapGet(file, expression)) return;
      const offer = (messageId: 'typeAsserted' | 'errorAsserted', name: string, ...rest: Piece[]): void => {
        report({
          node,
          messageId,
          rewrite: { replaced: node, helper: { name, from: 'guards' }, args: [expression, ...rest] },
        });
      };
      if (usesCaughtError(file, node)) offer('errorAsserted', 'toError');
      const guard = guardFor(file, node);
      if (guard && mayCheck(file, node))
        offer('typeAsserted', 'ensure', ', ', ...guard, ...labelFor(file, expression));
    },
  }),
});

export default rule;

/** Whether `cast` is `caught as Error`, and that is read or passed as one. `toError` may give a new object, so not for a write. */
function usesCaughtError(file: TypedFile, cast: Cast): boolean {
  const { expression, parent } = cast;
  if (!isCaught(file, expression) || !isTop(file.typeOf(expression)) || !isBuiltInError(file, cast))
    return false;
  return parent.type === Kind.MemberExpression ? !isWritten(parent) : needsClaim(file, cast);
}
