import { AST_NODE_TYPES as Kind, TSESLint } from '@typescript-eslint/utils';
import type { Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { asMethodCall } from '../method-call.js';
import { variableOf } from '../references.js';
import { sourceOf } from '../source-of.js';
import { changesInference } from './inference.js';
import { needsClaim } from './needs-claim.js';
import { isDoubted } from './doubts.js';

/**
 * Whether a check that throws may take the place of `assertion`. Many assertions are false and do no harm, and a check
 * would turn each into a crash. Every rule asks here, and has no exceptions of its own.
 */
export function mayCheck(file: TypedFile, assertion: Assertion): boolean {
  return (
    needsClaim(file, assertion) &&
    !isDoubted(file, assertion) &&
    !isCaught(file, assertion) &&
    !changesInference(file, assertion)
  );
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
