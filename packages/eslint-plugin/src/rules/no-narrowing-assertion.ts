import { AST_NODE_TYPES as Kind, ASTUtils } from '@typescript-eslint/utils';
import ts from 'typescript';
import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, isCast, type Cast } from '../internal/casts.js';
import { isCaught, mayCheck } from '../internal/checks/may-check.js';
import { PRESENCE_ASSERTED, withOrThrow } from '../internal/checks/or-throw.js';
import type { TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { asKeysCall, asMapGet } from '../internal/built-in-calls.js';
import { asMethodCall } from '../internal/method-call.js';
import type { Offer } from '../internal/offers.js';
import { labelFor, type Piece } from '../internal/rewrite.js';
import { nodesIn } from '../internal/tree.js';
import { isSameType, isTop, mayBe, NULLISH } from '../internal/type-queries.js';
import { chainFrom, isInspected, isTested, isTestedForAbsence, isWritten } from '../internal/usage.js';
import { guardFor, isBuiltInError } from './no-narrowing-assertion/guard-for.js';

const rule: Rule = assertionRule({
  name: 'no-narrowing-assertion',
  description: 'Disallow casts that `ensure`, `orThrow` or `toError` can replace',
  config: 'strict',
  messages: {
    typeAsserted: 'This asserts the type of the value. Check it with a guard, in an if or with ensure.',
    presenceAsserted: PRESENCE_ASSERTED,
    errorAsserted: 'Anything can be thrown. toError gives an Error for whatever was caught.',
  },
  find: (file, report) => ({
    [CAST](node: Cast) {
      if (isCast(node.expression) || isCast(node.parent) || belongsToAnotherRule(file, node)) return;
      if (isCaughtError(file, node)) {
        report({ node, messageId: 'errorAsserted', offer: withToError(file, node) });
      } else if (onlyRemovesNullish(file, node)) {
        report({ node, messageId: 'presenceAsserted', offer: withOrThrow(file, node) });
      } else {
        const guard = guardFor(file, node);
        if (guard) report({ node, messageId: 'typeAsserted', offer: withEnsure(file, node, guard) });
      }
    },
  }),
});

export default rule;

/** Whether `cast` is of a map's `get` or of `Object.keys`, or makes a value pass for a member or a key. */
function belongsToAnotherRule(file: TypedFile, cast: Cast): boolean {
  const { expression, parent } = cast;
  if (asMapGet(file, expression) || asKeysCall(file, expression)) return true;
  const isKey = parent.type === Kind.MemberExpression && parent.property === cast;
  return isKey
    ? !mayBe(file.typeOf(cast), ts.TypeFlags.String | ts.TypeFlags.Number)
    : !!asMethodCall(parent, 'includes', 'has');
}

const isCaughtError = (file: TypedFile, cast: Cast): boolean =>
  isCaught(file, cast.expression) && isTop(file.typeOf(cast.expression)) && isBuiltInError(file, cast);

/** Whether `cast` says what a `!` would. One around a generic call, as of `querySelector`, may also choose its type argument. */
function onlyRemovesNullish(file: TypedFile, cast: Cast): boolean {
  const known = file.typeOf(cast.expression);
  if (!mayBe(known, NULLISH) || !isSameType(known.getNonNullableType(), file.typeOf(cast))) return false;
  const calls = nodesIn(file, cast).map(file.toCompilerNode).filter(ts.isCallExpression);
  return calls.every(
    (call) => call.typeArguments ?? !file.checker.getResolvedSignature(call)?.declaration?.typeParameters,
  );
}

/** It is never a fix: reading a field of the wrong kind of value gives `undefined`, and does not throw. */
function withEnsure(file: TypedFile, cast: Cast, guard: Piece[]): Offer | undefined {
  const args = [cast.expression, ', ', ...guard, ...labelFor(file, cast.expression)];
  return mayCheck(file, cast)
    ? { replaced: cast, helper: { name: 'ensure', from: 'guards' }, args }
    : undefined;
}

/** `toError` may give a new object, so it is not for code that writes to what was caught, or asks what that is. */
function withToError(file: TypedFile, cast: Cast): Offer | undefined {
  const read = chainFrom(cast);
  if (isWritten(read) || isTestedForAbsence(read) || isTested(cast) || isInspected(file, cast))
    return undefined;
  const { parent } = cast;
  const readsMessage =
    parent.type === Kind.MemberExpression && ASTUtils.getPropertyName(parent) === 'message';
  return {
    replaced: cast,
    helper: { name: 'toError', from: 'guards' },
    args: [cast.expression],
    fixedIn: readsMessage && !isTestedForAbsence(parent) ? 'migration' : undefined,
  };
}
