import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import { CAST, claimsMore, isCast, lastCast, uncast, type Cast } from '../internal/casts.js';
import { typedFile, type Node, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { asMethodCall } from '../internal/method-call.js';
import { isBuiltIn, LISTS } from '../internal/origin.js';
import { isMappedType, mayBe } from '../internal/type-queries.js';

// It offers no rewrite: our reducers give another type, no prototype, and an error for a repeated key.
const rule: Rule = createRule({
  name: 'no-record-assertion',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow casts that type a record built from a list',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      emptyRecordAsserted:
        'This cast types the record before it has any key. {{helper}} works the type out from the items.',
      resultAsserted: 'Nothing ties this cast to the items. {{helper}} works the type out from them.',
    },
  },
  create(context) {
    const file = typedFile(context);
    return {
      CallExpression(node) {
        const reduce = asMethodCall(node, 'reduce');
        if (reduce?.args.length !== 2 || !isEmptyRecord(file, reduce.args[1])) return;
        if (!isBuiltIn(file, file.symbolOf(reduce.method), LISTS)) return;
        const helper = reducerFor(file, file.typeOf(reduce.receiver), file.typeOf(reduce.args[1]));
        context.report({ node: reduce.args[1], messageId: 'emptyRecordAsserted', data: { helper } });
      },
      [CAST](cast: Cast) {
        const call = asMethodCall(cast.expression, 'fromEntries', 'groupBy');
        const node = lastCast(cast);
        if (
          call &&
          isBuiltIn(file, file.symbolOf(call.method), ['ObjectConstructor']) &&
          claimsMore(file, node)
        )
          context.report({ node, messageId: 'resultAsserted', data: { helper: call.name } });
      },
    };
  },
});

export default rule;

/** The reducers that could make `record` from `list`, going by their types. */
function reducerFor({ checker }: TypedFile, list: ts.Type, record: ts.Type): string {
  const item = list.getNumberIndexType();
  const field = record.getProperties().at(0);
  const value = field
    ? checker.getTypeOfSymbol(field).getNonNullableType()
    : checker.getIndexInfosOfType(record).at(0)?.type;
  if (!item || !value) return 'toRecord or reduceBy';
  if (checker.isArrayType(value)) return 'groupBy';
  if (mayBe(item, ts.TypeFlags.StringLike))
    return mayBe(value, ts.TypeFlags.Number) ? 'fromKeys or countBy' : 'fromKeys';
  if (mayBe(value, ts.TypeFlags.Number)) return 'toRecord, countBy or reduceBy';
  return checker.isTypeAssignableTo(item, value) ? 'keyBy' : 'toRecord or reduceBy';
}

/** Whether `node` is `{}`, cast to a mapped type such as `Record`, or to one with an index signature. */
function isEmptyRecord(file: TypedFile, node: Node): boolean {
  const value = uncast(node);
  if (!isCast(node) || value.type !== Kind.ObjectExpression || value.properties.length > 0) return false;
  const type = file.typeOf(node);
  return isMappedType(type) || file.checker.getIndexInfosOfType(type).length > 0;
}
