import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { CAST, claimsMore, isCast, uncast, type Cast } from '../internal/casts.js';
import { typedFile, type Rule, type TypedFile } from '../internal/context.js';
import { asMethodCall, isReplaceable, type MethodCall } from '../internal/method-call.js';
import { isBuiltIn, isOurs, MAPS } from '../internal/origin.js';
import { isStable } from '../internal/references.js';
import type { Rewrite } from '../internal/rewrite.js';
import { suggest, USE_HELPER } from '../internal/suggest.js';
import { parameterType, propertyType } from '../internal/type-queries.js';
import { isDereferenced, isWritten } from '../internal/usage.js';

const COLLECTIONS = ['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'WeakSet', ...MAPS];

const rule: Rule<'member' | 'key' | 'useHelper'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow casts that get a value past `includes`, `has` or an index' },
    hasSuggestions: true,
    schema: [],
    messages: {
      member:
        'This cast only gets the value past {{method}}. isMemberOf takes a wider value, and narrows it.',
      key: 'This asserts that the object has the key. Check it with isKeyOf, or take it from keysOf.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);
    return {
      CallExpression(node) {
        const call = asMethodCall(node, 'includes', 'has');
        if (!call || call.args.length === 0 || !needsItsCast(file, call)) return;
        const rewrite: Rewrite = {
          replaced: node,
          helper: { name: 'isMemberOf', from: 'guards' },
          args: [uncast(call.receiver), ', ', uncast(call.args[0])],
        };
        context.report({
          node,
          messageId: 'member',
          data: { method: call.name },
          suggest: suggest(file, isReplaceable(call) && call.args.length === 1 ? rewrite : undefined),
        });
      },
      [CAST](cast: Cast) {
        const { parent } = cast;
        if (parent.type !== Kind.MemberExpression || parent.property !== cast) return;
        if (!namesKeys(file, file.toCompilerNode(cast.typeAnnotation)) || !claimsMore(file, cast)) return;
        context.report({ node: cast, messageId: 'key', suggest: suggest(file, asCheckedRead(file, parent)) });
      },
    };
  },
};

export default rule;

/** Whether the call is on a collection that would refuse the value, were it not for a cast of one of them. */
function needsItsCast(file: TypedFile, { receiver, name, args: [value] }: MethodCall): boolean {
  if (!isCast(receiver) && !isCast(value)) return false;
  const collection = file.checker.getApparentType(file.typeOf(uncast(receiver)).getNonNullableType());
  const method = collection.getProperty(name);
  if (!isBuiltIn(file, method, COLLECTIONS) && !isOurs(method)) return false;
  const accepted = parameterType(file, propertyType(file, collection, name), 0);
  return !accepted || !file.checker.isTypeAssignableTo(file.typeOf(uncast(value)), accepted);
}

/** Whether a type is written with `keyof`: directly, in an intersection or through an alias. */
function namesKeys(file: TypedFile, type: ts.Node): boolean {
  if (ts.isTypeOperatorNode(type)) return type.operator === ts.SyntaxKind.KeyOfKeyword;
  if (ts.isParenthesizedTypeNode(type)) return namesKeys(file, type.type);
  if (ts.isIntersectionTypeNode(type)) return type.types.some((part) => namesKeys(file, part));
  if (!ts.isTypeReferenceNode(type)) return false;
  const named = file.checker.getSymbolAtLocation(type.typeName);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? file.checker.getAliasedSymbol(named) : named;
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias !== undefined && ts.isTypeOperatorNode(alias.type) && namesKeys(file, alias.type);
}

/** `isKeyOf(object, key) ? object[key] : undefined`, where `undefined` could be of use and both can be read twice. */
function asCheckedRead(file: TypedFile, read: TSESTree.MemberExpression): Rewrite | undefined {
  const { object } = read;
  const key = uncast(read.property);
  if (isWritten(read) || isDereferenced(read) || read.optional || isCast(object)) return undefined;
  if (read.parent.type === Kind.CallExpression && read.parent.callee === read) return undefined;
  if (!isStable(file, object) || !isStable(file, key) || key.type === Kind.Literal) return undefined;
  const [objectText, keyText] = [object, key].map((node) => file.source.getText(node));
  return {
    replaced: read,
    helper: { name: 'isKeyOf', from: 'guards' },
    args: [object, ', ', key],
    after: [` ? ${objectText}[${keyText}] : undefined`],
  };
}
