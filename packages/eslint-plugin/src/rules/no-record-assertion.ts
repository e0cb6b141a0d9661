import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, claimsMore, isCast, lastCast, uncast, type Cast } from '../internal/casts.js';
import type { Node, TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { asMethodCall, isReplaceable } from '../internal/method-call.js';
import { isBuiltIn, LISTS } from '../internal/origin.js';
import type { Rewrite } from '../internal/rewrite.js';
import { isMappedType } from '../internal/type-queries.js';
import { fittingReducer } from './no-record-assertion/fitting-reducer.js';
import { itemOf, keepsValueType, valueOfEntries } from './no-record-assertion/value-types.js';

const rule: Rule = assertionRule({
  name: 'no-record-assertion',
  description: 'Disallow casts that type a record built from a list',
  config: 'recommended',
  messages: {
    emptyRecordAsserted:
      'This cast types the record before it has any key. {{helper}} works the type out from the items.',
    resultAsserted: 'Nothing ties this cast to the items. {{helper}} works the type out from them.',
  },
  find(file, report) {
    return {
      CallExpression(node) {
        const reduce = asMethodCall(node, 'reduce');
        if (reduce?.args.length !== 2 || !isEmptyRecord(file, reduce.args[1])) return;
        if (!isBuiltIn(file, file.symbolOf(reduce.method), LISTS)) return;
        const rewrite = fittingReducer(file, reduce);
        report({
          node: reduce.args[1],
          messageId: 'emptyRecordAsserted',
          data: { helper: rewrite?.helper.name ?? 'A reducer such as toRecord or reduceBy' },
          rewrite: isReplaceable(reduce) ? rewrite : undefined,
        });
      },
      [CAST](cast: Cast) {
        const call = asMethodCall(cast.expression, 'fromEntries', 'groupBy');
        const node = lastCast(cast);
        if (
          !call ||
          !isBuiltIn(file, file.symbolOf(call.method), ['ObjectConstructor']) ||
          !claimsMore(file, node)
        )
          return;
        const rewrite: Rewrite = {
          replaced: node,
          helper: { name: call.name, from: 'record-from-array' },
          args: [
            ...call.args.flatMap((arg) => [', ', arg]).slice(1),
            // That is what `Object.groupBy` gives.
            call.name === 'groupBy' ? ', { nullPrototype: true }' : '',
          ],
        };
        const keepsType =
          call.name === 'groupBy'
            ? keepsValueType(file, node, 'list of', itemOf(file, call.args[0]))
            : keepsValueType(file, node, 'one', valueOfEntries(file, call.args[0]));
        report({
          node,
          messageId: 'resultAsserted',
          data: { helper: call.name },
          rewrite: isReplaceable(call) && keepsType ? rewrite : undefined,
        });
      },
    };
  },
});

export default rule;

/** Whether `node` is `{}`, cast to a mapped type such as `Record`, or to one with an index signature. */
function isEmptyRecord(file: TypedFile, node: Node): boolean {
  const value = uncast(node);
  if (!isCast(node) || value.type !== Kind.ObjectExpression || value.properties.length > 0) return false;
  const type = file.typeOf(node);
  return isMappedType(type) || file.checker.getIndexInfosOfType(type).length > 0;
}
