import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from '../../internal/cached.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { longestRead, pathOf, referenceOf } from '../../internal/references.js';
import { enclosingFunction, nodesIn } from '../../internal/tree.js';
import { isTop } from '../../internal/type-queries.js';
import { isTested, isWritten } from '../../internal/usage.js';

/** Whether a test could narrow the type. */
const isNarrowable = (type: ts.Type): boolean => type.isUnion() || isTop(type);

/** For each reference in a function or a file, where it is last spelt. */
const lastUsesIn = cached((file: TypedFile) =>
  cached((scope: Node) => new Map(nodesIn(file, scope).map((node) => [pathOf(node), node.range[0]]))),
);

/**
 * Whether a narrowing passes through the assertion `node`. To the compiler `user!.photo` is the same reference each
 * time, and `orThrow(user).photo` is none.
 */
export function carriesNarrowing(file: TypedFile, node: Node): boolean {
  if (!referenceOf(node)) return false;
  const read = longestRead(node);
  const lastUses = lastUsesIn(file)(enclosingFunction(node) ?? file.source.ast);
  const isGuarded = isChecked(file, read);
  const mayNarrow = isTested(read) || isWritten(read);

  for (let step: Node | undefined = node; step && step !== read.parent; step = step.parent) {
    const symbol = step.type === Kind.MemberExpression ? file.symbolOf(step.property) : undefined;
    const declared = symbol && file.checker.getTypeOfSymbol(symbol);
    if (declared && isNarrowable(declared) && declared !== file.typeOf(step)) return true;
    const isUsedLater = (lastUses.get(pathOf(step)) ?? 0) > read.range[0];
    if (isUsedLater && (isGuarded || (mayNarrow && isNarrowable(file.typeOf(step))))) return true;
  }
  return false;
}

/** Whether `read` is handed to a type guard, or looked at by `instanceof`, `in` or a `switch`. */
function isChecked(file: TypedFile, read: Node): boolean {
  const { parent } = read;
  if (parent?.type === Kind.BinaryExpression) return ['instanceof', 'in'].includes(parent.operator);
  if (parent?.type !== Kind.CallExpression) return parent?.type === Kind.SwitchStatement;
  return file
    .typeOf(parent.callee)
    .getCallSignatures()
    .some((signature) => file.checker.getTypePredicateOfSignature(signature));
}
