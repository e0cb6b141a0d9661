import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { CAST, isCast, type Cast } from '../internal/casts.js';
import { typedFile, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/map-get.js';
import { asMethodCall } from '../internal/method-call.js';
import { suggest, USE_HELPER } from '../internal/offers.js';
import { enclosingFunction } from '../internal/tree.js';
import { allowsForAbsence, isTested, isWritten, usedAs } from '../internal/usage.js';
import { guardFor } from './no-narrowing-assertion/guard-for.js';

const rule: Rule<'typeAsserted' | 'useHelper'> = createRule({
  name: 'no-narrowing-assertion',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow casts that `ensure` can check with a guard',
      recommended: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      typeAsserted: 'This asserts the type of the value. ensure checks it with a guard.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);
    return {
      [CAST](node: Cast) {
        const { expression } = node;
        if (isCast(expression) || isCast(node.parent) || isWritten(node) || asMapGet(file, expression))
          return;
        const guard = guardFor(file, node);
        if (!guard || isOnlyAGuess(file, node)) return;
        context.report({
          node,
          messageId: 'typeAsserted',
          suggest: suggest(file, {
            replaced: node,
            helper: { name: 'ensure', from: 'guards' },
            args: [expression, ', ', ...guard],
          }),
        });
      },
    };
  },
});

export default rule;

/** Whether a property of the value is tested or written. */
const isProbed = usedAs((node) => {
  const { parent } = node;
  return (
    parent?.type === Kind.MemberExpression &&
    parent.object === node &&
    (isTested(parent) || isWritten(parent))
  );
});

/** Whether the code allows for the value to have another type, and casts it only to find out, or to make it so. */
function isOnlyAGuess(file: TypedFile, node: Cast): boolean {
  const isLookedUp =
    asMethodCall(node.parent, 'has', 'includes', 'indexOf', 'get', 'delete', 'test')?.args[0] === node;
  const isInGuard = enclosingFunction(node)?.returnType?.typeAnnotation.type === Kind.TSTypePredicate;
  // Any key will do for an index, so a cast to `string` there only quiets the compiler.
  const isKey =
    node.parent.type === Kind.MemberExpression &&
    node.parent.property === node &&
    node.typeAnnotation.type === Kind.TSStringKeyword;
  return isLookedUp || isKey || isInGuard || allowsForAbsence(file, node) || isProbed(file, node);
}
