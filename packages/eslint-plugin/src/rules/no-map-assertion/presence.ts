import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { Node, TypedFile } from '../../internal/context.js';
import { asMethodCall, isReplaceable, type MethodCall } from '../../internal/method-call.js';
import { isBuiltIn, MAPS } from '../../internal/origin.js';
import { isConstant, isSame, isStable } from '../../internal/references.js';
import { holdsStatements, isExit, isNegation, statementOf, statementsOf } from '../../internal/tree.js';
import { evaluatedBefore } from './evaluation-order.js';
import { isHarmless } from './harmless.js';

/** A `map.get(key)` in its file. */
interface Read {
  file: TypedFile;
  get: MethodCall;
}

/** `if (!map.has(key)) map.set(key, value);` */
export interface Insertion {
  statement: TSESTree.IfStatement;
  value: Node;
  /** The statement that follows it, and holds the read. */
  next: Node;
}

/** How many statements and expressions may lie between a check and a read. Without a bound, a long function takes quadratic time. */
const REACH = 30;

/** Whether the key of `get` was just checked or set, with no code in between that could remove it. */
export function isKnownPresent(file: TypedFile, get: MethodCall): boolean {
  if (!isStable(file, get.receiver) || !isStable(file, get.args[0])) return false;
  const read = { file, get };
  let passed = 0;
  for (let node: Node = get.node; node.parent; node = node.parent) {
    if (mayRunLater(node, node.parent)) return false;
    if (isBranchOfCheck(read, node, node.parent)) return true;
    for (const earlier of evaluatedBefore(file, node, node.parent)) {
      if (leavesPresent(read, earlier)) return true;
      if (++passed > REACH || !isHarmless(file, earlier)) return false;
    }
  }
  return false;
}

/** The insertion directly before the statement of `get`, if there is one for its key. */
export function insertionBefore(file: TypedFile, get: MethodCall): Insertion | undefined {
  const next = statementOf(get.node);
  const statement = next.parent && evaluatedBefore(file, next, next.parent).next().value;
  if (statement?.type !== Kind.IfStatement || statement.alternate) return undefined;

  const { test, consequent } = statement;
  const body = statementsOf(consequent);
  const isBareCheck = isNegation(test) && sameKeyCall({ file, get }, test.argument, 'has');
  const value = isBareCheck && body.length === 1 ? valueSetBy({ file, get }, body[0]) : undefined;
  return value && { statement, value, next };
}

/** Whether `node` may run long after the code before `parent`, or more than once. */
function mayRunLater(node: Node, parent: Node): boolean {
  if (parent.type === Kind.ForOfStatement || parent.type === Kind.ForInStatement)
    return node !== parent.right;
  return ASTUtils.isFunction(parent) || ASTUtils.isLoop(parent) || parent.type === Kind.ClassBody;
}

/** Whether `node` runs only when a condition in `parent` has found the key. */
function isBranchOfCheck(read: Read, node: Node, parent: Node): boolean {
  if (parent.type === Kind.IfStatement || parent.type === Kind.ConditionalExpression)
    return node !== parent.test && implies(read, parent.test, node === parent.consequent);
  if (parent.type !== Kind.LogicalExpression || parent.operator === '??') return false;
  return node === parent.right && implies(read, parent.left, parent.operator === '&&');
}

/** Whether the key is there when `test` has come out as `outcome`. */
function implies(read: Read, test: Node, outcome: boolean): boolean {
  if (isNegation(test)) return implies(read, test.argument, !outcome);
  if (test.type === Kind.LogicalExpression && test.operator === (outcome ? '&&' : '||')) {
    const { left, right } = test;
    return implies(read, right, outcome) || (implies(read, left, outcome) && isHarmless(read.file, right));
  }
  return outcome && sameKeyCall(read, test, 'has') !== undefined;
}

/** Whether the key is there whenever the code after `statement` is reached. */
function leavesPresent(read: Read, statement: Node): boolean {
  if (statement.parent && !holdsStatements(statement.parent)) return false;
  if (statement.type !== Kind.IfStatement) return valueSetBy(read, statement) !== undefined;
  const body = statementsOf(statement.consequent);
  const last = body.at(-1);
  if (!last || statement.alternate || !implies(read, statement.test, false)) return false;
  // What a block is `using` is disposed of after its last statement.
  const disposes = body.some((each) => each.type === Kind.VariableDeclaration && each.kind.includes('using'));
  return isExit(last) || (!disposes && valueSetBy(read, last) !== undefined);
}

/** The value in `map.set(key, value);`, unless computing it may change what `map` or `key` stands for. */
function valueSetBy(read: Read, statement: Node): Node | undefined {
  if (statement.type !== Kind.ExpressionStatement) return undefined;
  const value = sameKeyCall(read, statement.expression, 'set')?.args.at(1);
  if (!value || isHarmless(read.file, value)) return value;
  const { file, get } = read;
  return isConstant(file, get.receiver) && isConstant(file, get.args[0]) ? value : undefined;
}

/** `node`, if it calls the built-in method `name` with the map and the key of the read. */
function sameKeyCall({ file, get }: Read, node: Node, name: string): MethodCall | undefined {
  const call = asMethodCall(node, name);
  if (!call || call.args.length === 0 || !isReplaceable(call)) return undefined;
  const isSameEntry = isSame(file, call.receiver, get.receiver) && isSame(file, call.args[0], get.args[0]);
  return isSameEntry && isBuiltIn(file, file.symbolOf(call.method), MAPS) ? call : undefined;
}
