import { AST_NODE_TYPES as Kind, TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { asMethodCall, maySkip } from '../method-call.js';
import { variableOf } from '../references.js';
import { sourceOf } from '../source-of.js';
import { mayBe } from '../type-queries.js';
import { isCalled, isWritten, unwrapped } from '../usage.js';
import { changesInference } from './inference.js';

/** Whether a check in the place of `assertion` compiles, and changes nothing but that it throws where the assertion is false. */
export function mayCheck(file: TypedFile, assertion: Assertion): boolean {
  return (
    canBeACall(assertion) &&
    !mayBe(file.typeOf(assertion), ts.TypeFlags.Never) &&
    !isCaught(file, assertion) &&
    !changesInference(file, assertion)
  );
}

/** A call cannot be written to or skipped by a `?.`, and would take a method away from its `this`. */
function canBeACall(assertion: Assertion): boolean {
  const isMethod = isCalled(assertion) && unwrapped(assertion).type === Kind.MemberExpression;
  const isSkipped = maySkip(assertion) && assertion.parent.type !== Kind.ChainExpression;
  return !isWritten(assertion) && !isMethod && !isSkipped;
}

/** Whether `value` is what a `catch` or a promise's handler caught, or a part of that. A handler must not throw in turn. */
export function isCaught(file: TypedFile, value: Node): boolean {
  const source = sourceOf(file, value);
  if (source) return isCaught(file, source);
  const definition = value.type === Kind.Identifier ? variableOf(file, value)?.defs.at(0) : undefined;
  if (definition?.type !== TSESLint.Scope.DefinitionType.Parameter)
    return definition?.type === TSESLint.Scope.DefinitionType.CatchClause;
  const call = asMethodCall(definition.node.parent, 'catch', 'then');
  return call?.args[call.name === 'catch' ? 0 : 1] === definition.node;
}
