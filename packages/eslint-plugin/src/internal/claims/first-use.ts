import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint } from '@typescript-eslint/utils';
import type { Node, TypedFile } from '../context.js';
import { contains, enclosingFunction, holdsStatements, isExit, nodesIn } from '../tree.js';

/** The first use of `variable` after it is given the value of `node`, if every run that stores the value gets there. */
export function firstUse(file: TypedFile, variable: TSESLint.Scope.Variable, node: Node): Node | undefined {
  const next = variable.references.find(({ identifier }) => identifier.range[0] >= node.range[1]);
  const start = statementOf(node);
  if (!next?.isReadOnly() || !start.parent) return undefined;

  let reached: Node = next.identifier;
  for (; reached.parent !== start.parent; reached = reached.parent) {
    if (!reached.parent || !alwaysRuns(reached, reached.parent)) return undefined;
  }
  const between = statementsAfter(start, reached);
  return between.some((statement) => mayLeave(file, statement)) ? undefined : next.identifier;
}

const statementOf = (node: Node): Node =>
  !node.parent || holdsStatements(node.parent) ? node : statementOf(node.parent);

/** Whether `part` runs whenever `whole` does. */
function alwaysRuns(part: Node, whole: Node): boolean {
  if (whole.type === Kind.SwitchStatement) return part === whole.discriminant;
  if (whole.type === Kind.LogicalExpression) return part === whole.left;
  if (whole.type === Kind.ForOfStatement || whole.type === Kind.ForInStatement) return part === whole.right;
  if ('test' in whole) return part === whole.test || ('init' in whole && part === whole.init);
  return !ASTUtils.isFunction(whole) && whole.type !== Kind.TryStatement && whole.type !== Kind.ClassBody;
}

/** The statements after `first` and before `last`, which are in one block. */
function statementsAfter(first: Node, last: Node): Node[] {
  const block = first.parent as { body?: Node[]; consequent?: Node[] };
  const statements = block.body ?? block.consequent ?? [];
  return statements.slice(statements.indexOf(first) + 1, statements.indexOf(last));
}

const mayLeave = (file: TypedFile, statement: Node): boolean =>
  nodesIn(file, statement).some(
    (node) => isExit(node) && !contains(statement, enclosingFunction(node) ?? file.source.ast),
  );
