import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';
import { asOurCall } from './origin.js';
import { variableOf } from './references.js';

/** The expression that `value` is, or is read from. It lies inside `value` or before it, so a chain of these ends. */
export function sourceOf(file: TypedFile, value: Node): Node | null | undefined {
  if (isCast(value) || value.type === Kind.TSNonNullExpression || value.type === Kind.ChainExpression)
    return value.expression;
  if (value.type === Kind.AwaitExpression) return value.argument;
  if (value.type === Kind.MemberExpression) return value.object;
  if (value.type === Kind.CallExpression)
    return asOurCall(file, value)?.name === 'toError' ? value.arguments[0] : undefined;
  const declaration = value.type === Kind.Identifier ? variableOf(file, value)?.defs.at(0)?.node : undefined;
  const isEarlier = declaration?.type === Kind.VariableDeclarator && declaration.range[1] <= value.range[0];
  return isEarlier ? declaration.init : undefined;
}
