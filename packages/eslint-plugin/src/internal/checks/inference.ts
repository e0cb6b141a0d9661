import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { isCast, type Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { isEverReassigned, variableOf } from '../references.js';
import { ancestorsOf, contains, enclosingFunction, nodesIn } from '../tree.js';
import { isTop, mayBe } from '../type-queries.js';
import { chainFrom, isInspected, isTested, isWritten, unwrapped } from '../usage.js';
import { isUsedAfter, mentionsOf } from './mentions.js';
import { mayHaveUnseenValue } from './unseen-value.js';

/** Whether a call in place of `assertion` would change what the compiler infers or narrows. */
export function changesInference(file: TypedFile, assertion: Assertion): boolean {
  const isNeededByTheCompiler = isCast(assertion)
    ? file.program.getCompilerOptions().isolatedDeclarations && !enclosingFunction(assertion)?.returnType
    : carriesNarrowing(file, assertion) || mayHaveUnseenValue(file, assertion.expression);
  return isNeededByTheCompiler || widensDifferently(file, assertion) || closesACircle(file, assertion);
}

/** Whether a test could narrow the type. */
const isNarrowable = (type: ts.Type): boolean => type.isUnion() || isTop(type);

const declaredTypeOf = (file: TypedFile, name: Node): ts.Type | undefined => {
  const symbol = file.symbolOf(name);
  return symbol && file.checker.getTypeOfSymbol(symbol);
};

/** To the compiler `user!.photo` is the same reference each time, and `orThrow(user).photo` is none. */
function carriesNarrowing(file: TypedFile, node: Node): boolean {
  const read = chainFrom(node);
  const steps = [node, ...ancestorsOf(node).filter((outer) => contains(read, outer))];
  const narrows = (step: Node): boolean => {
    if (isInspected(file, read)) return true;
    if (isTested(read) || isWritten(read))
      return isNarrowable(file.typeOf(step === read ? unwrapped(step) : step));
    return isAliased(read, step) && file.typeOf(step).isUnion();
  };
  const isNarrowed = (step: Node): boolean => {
    if (step.type !== Kind.MemberExpression) return false;
    // An element has no declaration to compare with. Only an earlier mention can have narrowed it.
    if (step.computed) return mentionsOf(file, step)[0].range[0] < step.range[0] && mayBeNarrowed(file, step);
    const declared = declaredTypeOf(file, step.property);
    return declared !== undefined && declared !== file.typeOf(step);
  };
  return steps.some((step) => isNarrowed(step) || (isUsedAfter(file, step, read) && narrows(step)));
}

/** Whether `element` has another type than any element of its object. */
const mayBeNarrowed = (file: TypedFile, element: TSESTree.MemberExpression): boolean =>
  file.typeOf(element.object).getNumberIndexType() !== file.typeOf(element);

/** Whether a constant holds a field of `owner`. After `const kind = figure!.kind`, a test of `kind` narrows `figure`. */
const isAliased = (read: Node, owner: Node): boolean =>
  read.parent?.type === Kind.VariableDeclarator &&
  read.type === Kind.MemberExpression &&
  read.object === owner;

/** A variable that is assigned again may need the very type that the assertion gave it. */
function widensDifferently(file: TypedFile, assertion: Assertion): boolean {
  const { parent } = assertion;
  if (parent.type !== Kind.VariableDeclarator || parent.id.typeAnnotation) return false;
  return (
    file.source.getDeclaredVariables(parent).some(isEverReassigned) &&
    (isCast(assertion) || mayBe(file.typeOf(assertion), ts.TypeFlags.Literal))
  );
}

/** In a loop, the type of a constant may depend on a variable that is narrowed by assigning that constant to it. */
function closesACircle(file: TypedFile, assertion: Assertion): boolean {
  const ancestors = ancestorsOf(assertion);
  const loop = ancestors.filter(ASTUtils.isLoop).at(-1);
  const constant = ancestors.find((node) => node.type === Kind.VariableDeclarator);
  if (!loop || !constant || constant.id.typeAnnotation || !contains(loop, constant)) return false;
  return nodesIn(file, assertion.expression).some((node) => {
    const declared = node.type === Kind.Identifier ? declaredTypeOf(file, node) : undefined;
    const uses =
      declared && isNarrowable(declared) && node.type === Kind.Identifier
        ? variableOf(file, node)?.references
        : [];
    return uses?.some((use) => use.isWrite() && !use.init && contains(loop, use.identifier));
  });
}
