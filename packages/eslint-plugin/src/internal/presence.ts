import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { asMethodCall, isReplaceable, type MethodCall } from './method-call.js';
import { isBuiltIn, MAPS, asOurCall } from './origin.js';
import { isGetter, isReassigned, isSame, isStable, referenceOf } from './references.js';
import { childrenOf, isNegation, isPattern, nodesIn, statementsOf } from './tree.js';
import { isWritten } from './usage.js';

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

/** Whether the key of `get` was just checked or set, with no code in between that could remove it. */
export function isKnownPresent(file: TypedFile, get: MethodCall): boolean {
  if (!isStable(file, get.receiver) || !isStable(file, get.args[0])) return false;
  const read = { file, get };
  for (let node: Node = get.node; node.parent; node = node.parent) {
    if (mayRunLater(node, node.parent)) return false;
    if (isBranchOfCheck(read, node, node.parent)) return true;
    for (const earlier of evaluatedBefore(file, node, node.parent).reverse()) {
      if (leavesPresent(read, earlier)) return true;
      if (!isHarmless(file, earlier)) return false;
    }
  }
  return false;
}

/** The insertion directly before the statement of `get`, if there is one for its key. */
export function insertionBefore(file: TypedFile, get: MethodCall): Insertion | undefined {
  let next: Node = get.node;
  while (next.parent && !holdsStatements(next.parent)) next = next.parent;
  const statement = next.parent && evaluatedBefore(file, next, next.parent).at(-1);
  if (statement?.type !== Kind.IfStatement || statement.alternate) return undefined;

  const { test, consequent } = statement;
  const body = statementsOf(consequent);
  const isBareCheck = isNegation(test) && sameKeyCall({ file, get }, test.argument, 'has');
  const value = isBareCheck && body.length === 1 ? valueSetBy({ file, get }, body[0]) : undefined;
  return value && { statement, value, next };
}

const holdsStatements = ({ type }: Node): boolean =>
  type === Kind.BlockStatement || type === Kind.Program || type === Kind.SwitchCase;

/** Whether `node` may run long after the code before `parent`, or more than once. */
function mayRunLater(node: Node, parent: Node): boolean {
  if (parent.type === Kind.ForOfStatement || parent.type === Kind.ForInStatement)
    return node !== parent.right;
  return ASTUtils.isFunction(parent) || ASTUtils.isLoop(parent) || parent.type === Kind.ClassBody;
}

/** The parts of `parent` that may run before `node`, in their order. */
function evaluatedBefore(file: TypedFile, node: Node, parent: Node): Node[] {
  if (parent.type === Kind.IfStatement || parent.type === Kind.ConditionalExpression)
    return node === parent.test ? [] : [parent.test];
  // The value on the right of a pattern is evaluated before the defaults inside it.
  const isInPattern = isPattern(node);
  return childrenOf(file, parent)
    .filter((child) => child !== node && (isInPattern || child.range[1] <= node.range[0]))
    .sort((left, right) => left.range[0] - right.range[0]);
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
  const last = statementsOf(statement.consequent).at(-1);
  if (!last || statement.alternate || !implies(read, statement.test, false)) return false;
  return EXITS.includes(last.type) || valueSetBy(read, last) !== undefined;
}

const EXITS = [Kind.ReturnStatement, Kind.ThrowStatement, Kind.ContinueStatement, Kind.BreakStatement];

/** The value in `map.set(key, value);`, unless computing it may change what `map` or `key` stands for. */
function valueSetBy(read: Read, statement: Node): Node | undefined {
  if (statement.type !== Kind.ExpressionStatement) return undefined;
  const value = sameKeyCall(read, statement.expression, 'set')?.args.at(1);
  if (!value || isHarmless(read.file, value)) return value;
  const { file, get } = read;
  const keyMayChange = isReassigned(file, get.args[0]) || (referenceOf(get.args[0])?.keys.length ?? 0) > 0;
  const mapMayChange = isReassigned(file, get.receiver) || nodesIn(file, value).some(isWritten);
  return keyMayChange || mapMayChange ? undefined : value;
}

/** `node`, if it calls the built-in method `name` with the map and the key of the read. */
function sameKeyCall({ file, get }: Read, node: Node, name: string): MethodCall | undefined {
  const call = asMethodCall(node, name);
  if (!call || call.args.length === 0 || !isReplaceable(call)) return undefined;
  const isSameEntry = isSame(file, call.receiver, get.receiver) && isSame(file, call.args[0], get.args[0]);
  return isSameEntry && isBuiltIn(file, file.symbolOf(call.method), MAPS) ? call : undefined;
}

/** Whether evaluating `node` writes nothing and runs no code of the program's own. */
function isHarmless(file: TypedFile, node: Node): boolean {
  switch (node.type) {
    case Kind.ArrowFunctionExpression:
    case Kind.FunctionExpression:
    case Kind.FunctionDeclaration:
      return true;
    case Kind.AwaitExpression:
    case Kind.YieldExpression:
    case Kind.TaggedTemplateExpression:
    case Kind.SpreadElement:
    case Kind.ForOfStatement:
    case Kind.ArrayPattern:
      return false;
    case Kind.MemberExpression:
      if (isGetter(file, node)) return false;
      break;
    case Kind.CallExpression:
    case Kind.NewExpression:
      if (!isLookUp(file, node) && !isEmptyCollection(file, node)) return false;
  }
  return !isWritten(node) && childrenOf(file, node).every((child) => isHarmless(file, child));
}

/** Whether `call` only reads a map, directly or through a `getOrThrow` without a guard. */
function isLookUp(file: TypedFile, call: TSESTree.CallExpression | TSESTree.NewExpression): boolean {
  const direct = asMethodCall(call, 'get', 'has');
  if (direct) return isBuiltIn(file, file.symbolOf(direct.method), MAPS);
  return call.arguments.length === 2 && asOurCall(file, call)?.name === 'getOrThrow';
}

/** Whether `node` is such as `new Set()`. */
function isEmptyCollection(file: TypedFile, node: TSESTree.CallExpression | TSESTree.NewExpression): boolean {
  const declaration = file.symbolOf(node.callee)?.valueDeclaration;
  return (
    node.type === Kind.NewExpression &&
    node.arguments.length === 0 &&
    declaration !== undefined &&
    file.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  );
}
