import { AST_NODE_TYPES as Kind, ASTUtils } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached } from '../cached.js';
import { isCast, type Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { plainText } from '../plain-text.js';
import { isEverReassigned, variableOf } from '../references.js';
import { ancestorsOf, contains, enclosingFunction, nodesIn } from '../tree.js';
import { isTop, mayBe } from '../type-queries.js';
import { holderOf, isInspected, isTested, isWritten } from '../usage.js';

/** Whether a call in place of `assertion` would change what the compiler infers or narrows. */
export function changesInference(file: TypedFile, assertion: Assertion): boolean {
  const isNeededByTheCompiler = isCast(assertion)
    ? file.program.getCompilerOptions().isolatedDeclarations && !enclosingFunction(assertion)?.returnType
    : carriesNarrowing(file, assertion) || mayBeUnassigned(file, assertion.expression);
  return isNeededByTheCompiler || widensDifferently(file, assertion) || closesACircle(file, assertion);
}

/** Whether a test could narrow the type. */
const isNarrowable = (type: ts.Type): boolean => type.isUnion() || isTop(type);

const declaredTypeOf = (file: TypedFile, name: Node): ts.Type | undefined => {
  const symbol = file.symbolOf(name);
  return symbol && file.checker.getTypeOfSymbol(symbol);
};

/** For each variable and property in a function or a file, where it is first and last spelt. */
const spansIn = cached((file: TypedFile) =>
  cached((scope: Node) => {
    const spans = new Map<string, { first: number; last: number }>();
    for (const node of nodesIn(file, scope)) {
      if (node.type !== Kind.Identifier && node.type !== Kind.MemberExpression) continue;
      const [text, [at]] = [plainText(file, node), node.range];
      const { first, last } = spans.get(text) ?? { first: at, last: at };
      spans.set(text, { first: Math.min(first, at), last: Math.max(last, at) });
    }
    return spans;
  }),
);

/** To the compiler `user!.photo` is the same reference each time, and `orThrow(user).photo` is none. */
function carriesNarrowing(file: TypedFile, node: Node): boolean {
  const steps = [node];
  for (const parent of ancestorsOf(node)) {
    if (
      parent.type !== Kind.TSNonNullExpression &&
      (parent.type !== Kind.MemberExpression || parent.object !== steps[0])
    )
      break;
    steps.unshift(parent);
  }
  const [read] = steps;
  const spans = spansIn(file)(enclosingFunction(node) ?? file.source.ast);
  const isUsedLater = (step: Node): boolean => (spans.get(plainText(file, step))?.last ?? 0) > read.range[0];
  const narrows = (step: Node): boolean =>
    isInspected(file, read) || ((isTested(read) || isWritten(read)) && isNarrowable(file.typeOf(step)));
  const isNarrowed = (step: Node): boolean => {
    if (step.type !== Kind.MemberExpression) return false;
    // An element has no declaration to compare with. Only an earlier mention can have narrowed it.
    if (step.computed) return (spans.get(plainText(file, step))?.first ?? Infinity) < step.range[0];
    const declared = declaredTypeOf(file, step.property);
    return declared !== undefined && declared !== file.typeOf(step);
  };
  return steps.some((step) => isNarrowed(step) || (isUsedLater(step) && narrows(step)));
}

/** A `!` also silences "used before being assigned". */
function mayBeUnassigned(file: TypedFile, value: Node): boolean {
  const declaration = value.type === Kind.Identifier ? variableOf(file, value)?.defs.at(0)?.node : undefined;
  if (declaration?.type !== Kind.VariableDeclarator || declaration.init || declaration.parent.declare)
    return false;
  const isLoopVariable = ASTUtils.isLoop(declaration.parent.parent);
  return !isLoopVariable && !mayBe(file.typeOf(declaration.id), ts.TypeFlags.Undefined);
}

/** A variable that is assigned again may need the very type that the assertion gave it. */
function widensDifferently(file: TypedFile, assertion: Assertion): boolean {
  const variable = holderOf(file, assertion);
  const { parent } = assertion;
  if (!variable || parent.type !== Kind.VariableDeclarator || parent.id.typeAnnotation) return false;
  return (
    isEverReassigned(variable) && (isCast(assertion) || mayBe(file.typeOf(assertion), ts.TypeFlags.Literal))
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
