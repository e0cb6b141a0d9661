import { AST_NODE_TYPES as Kind, type TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, claimsMore, isCast, uncast, type Cast } from '../internal/casts.js';
import { isUsedAfter } from '../internal/checks/mentions.js';
import type { TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { functionInferringFrom, returnBoolean } from '../internal/inferred-predicates.js';
import { asMethodCall, isReplaceable, type MethodCall } from '../internal/method-call.js';
import type { Offer } from '../internal/offers.js';
import { isBuiltIn, isOurs, MAPS } from '../internal/origin.js';
import { isSame } from '../internal/references.js';
import { isCertainList, parameterType, propertyType } from '../internal/type-queries.js';
import { withKeysOf } from './no-membership-assertion/listed-key.js';

const COLLECTIONS = ['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'WeakSet', ...MAPS];

const rule: Rule = assertionRule({
  name: 'no-membership-assertion',
  description: 'Disallow casts that get a value past `includes`, `has` or an index',
  config: 'recommended',
  messages: {
    membershipAsserted:
      'This cast only gets the value past {{method}}. isMemberOf takes a wider value, and narrows it.',
    keyAsserted: 'This asserts that the object has the key. Check it with isKeyOf, or take it from keysOf.',
  },
  find(file, report) {
    return {
      CallExpression(node) {
        const call = asMethodCall(node, 'includes', 'has');
        if (!call || call.args.length === 0 || !needsItsCast(file, call)) return;
        const value = uncast(call.args[0]);
        // isMemberOf narrows the value, which later code may not expect.
        const mayNarrow = isUsedAfter(file, value, value) || functionInferringFrom(file, node);
        const offer: Offer = {
          replaced: node,
          helper: { name: 'isMemberOf', from: 'guards' },
          args: [uncast(call.receiver), ', ', value],
          also: keepBoolean(file, call),
          fixedIn: mayNarrow ? undefined : 'migration',
        };
        report({
          node,
          messageId: 'membershipAsserted',
          data: { method: call.name },
          offer: isReplaceable(call) && call.args.length === 1 ? offer : undefined,
        });
      },
      [CAST](cast: Cast) {
        const { parent } = cast;
        if (parent.type !== Kind.MemberExpression || parent.property !== cast) return;
        if (!namesKeys(file, file.toCompilerNode(cast.typeAnnotation)) || !claimsMore(file, cast)) return;
        // isKeyOf is not offered: it refuses an inherited getter, which the index finds.
        report({ node: cast, messageId: 'keyAsserted', offer: withKeysOf(file, parent) });
      },
    };
  },
});

export default rule;

/** A function that returns a one-way `isMemberOf` of its parameter would be inferred to narrow both ways. */
function keepBoolean(
  file: TypedFile,
  { node, receiver, args: [value] }: MethodCall,
): TSESLint.RuleFix | undefined {
  const owner = functionInferringFrom(file, node);
  const checksParameter = owner?.params.some((parameter) => isSame(file, parameter, value));
  return owner && checksParameter && !isCertainList(file, uncast(receiver))
    ? returnBoolean(file, owner)
    : undefined;
}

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
