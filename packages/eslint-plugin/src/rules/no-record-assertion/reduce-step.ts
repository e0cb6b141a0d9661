import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { uncast } from '../../internal/casts.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { asMethodCall } from '../../internal/method-call.js';
import { variableOf } from '../../internal/references.js';
import { contains, isNegation, nodesIn } from '../../internal/tree.js';

/** What the callback of a `reduce` does with one item, in terms of its own expressions. */
export type Step = { does: 'store'; key: Node; value: Node } | { does: 'group' | 'count'; key: Node };

export type Callback = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;

/** The names that a callback uses, and its file. */
interface Scope {
  file: TypedFile;
  record: string;
  item: string;
}

/** The step that `callback` takes, if it is one of the usual ways to store, group or count. */
export function stepOf(file: TypedFile, callback: Callback): Step | undefined {
  const [record, item] = callback.params as Partial<TSESTree.Parameter[]>;
  if (record?.type !== Kind.Identifier || !item || callback.async || callback.generator) return undefined;
  const scope = { file, record: record.name, item: item.type === Kind.Identifier ? item.name : '' };

  const { body } = callback;
  const statements = body.type === Kind.BlockStatement ? [...body.body] : [];
  const alias = takeConstant(statements);
  const last = statements.pop();
  const result = last?.type === Kind.ReturnStatement ? last.argument : body;
  if (!result) return undefined;
  const step = isRecord(scope, result)
    ? stepOfWrites(scope, statements)
    : statements.length === 0
      ? stepOfCopy(scope, uncast(result))
      : undefined;
  if (!step || (alias && file.source.getText(step.key) !== file.source.getText(alias.id))) return undefined;

  const resolved = { ...step, key: alias?.init ?? step.key };
  const parts = resolved.does === 'store' ? [resolved.key, resolved.value] : [resolved.key];
  return parts.every((part) => needsOnlyItem(file, callback, part)) ? resolved : undefined;
}

/** Removes a first `const key = …;` from `statements`, and gives it. */
function takeConstant(statements: Node[]): TSESTree.VariableDeclarator | undefined {
  const first = statements.at(0);
  if (first?.type !== Kind.VariableDeclaration || first.declarations.length > 1) return undefined;
  statements.shift();
  return first.declarations[0];
}

/** Whether `part` can move to a function that has only the item and its index. */
function needsOnlyItem(file: TypedFile, callback: Callback, part: Node): boolean {
  const available = callback.params.slice(1, 3);
  return nodesIn(file, part).every((node) => {
    if (node.type === Kind.ThisExpression) return callback.type === Kind.ArrowFunctionExpression;
    const declared = node.type === Kind.Identifier ? variableOf(file, node)?.identifiers.at(0) : undefined;
    const isPropertyName =
      node.parent?.type === Kind.MemberExpression && !node.parent.computed && node.parent.property === node;
    if (!declared || isPropertyName || !contains(callback, declared)) return true;
    return [part, ...available].some((holder) => contains(holder, declared));
  });
}

const isRecord = (scope: Scope, node: Node): boolean => isNamed(uncast(node), scope.record);

const isNamed = (node: Node | null | undefined, name: string): boolean =>
  node?.type === Kind.Identifier && node.name === name;

/** The `key` of `record[key]`. */
function keyOfSlot(scope: Scope, node: Node): Node | undefined {
  if (node.type === Kind.TSNonNullExpression) return keyOfSlot(scope, node.expression);
  return node.type === Kind.MemberExpression && node.computed && isRecord(scope, node.object)
    ? node.property
    : undefined;
}

function isSlot(scope: Scope, node: Node, key: Node): boolean {
  const found = keyOfSlot(scope, node);
  return found !== undefined && scope.file.source.getText(found) === scope.file.source.getText(key);
}

/** Whether `node` is `record[key] ?? empty`, or the same with `||`. */
function isSlotOr(scope: Scope, node: Node, key: Node, empty: string): boolean {
  if (node.type !== Kind.LogicalExpression || node.operator === '&&') return false;
  return isSlot(scope, node.left, key) && scope.file.source.getText(node.right) === empty;
}

/** `{ ...record, [key]: value }`. */
function stepOfCopy(scope: Scope, copy: Node): Step | undefined {
  if (copy.type !== Kind.ObjectExpression || copy.properties.length !== 2) return undefined;
  const [spread, entry] = copy.properties;
  if (spread.type !== Kind.SpreadElement || !isRecord(scope, spread.argument)) return undefined;
  const isEntry = entry.type === Kind.Property && entry.computed && entry.kind === 'init' && !entry.method;
  return isEntry ? stepOfValue(scope, entry.key, entry.value) : undefined;
}

/** `record[key] = value;`, or a `push` to a list that is made when needed. */
function stepOfWrites(scope: Scope, statements: Node[]): Step | undefined {
  const last = statements.at(-1);
  if (last?.type !== Kind.ExpressionStatement || statements.length > 2) return undefined;
  const { expression } = last;
  if (
    expression.type === Kind.AssignmentExpression &&
    expression.operator === '=' &&
    statements.length === 1
  ) {
    const key = keyOfSlot(scope, expression.left);
    return key && stepOfValue(scope, key, expression.right);
  }
  const push = asMethodCall(expression, 'push');
  if (push?.args.length !== 1 || !isNamed(push.args[0], scope.item)) return undefined;
  const key = keyOfNewList(scope, statements.length === 1 ? push.receiver : statements[0]);
  return key && (statements.length === 1 || isSlot(scope, push.receiver, key))
    ? { does: 'group', key }
    : undefined;
}

/** The `key` of `record[key] ??= []`, `record[key] = record[key] ?? []` or `if (!record[key]) record[key] = []`. */
function keyOfNewList(scope: Scope, node: Node, absentKey?: Node): Node | undefined {
  if (node.type === Kind.ExpressionStatement) return keyOfNewList(scope, node.expression, absentKey);
  if (node.type === Kind.BlockStatement && node.body.length === 1)
    return keyOfNewList(scope, node.body[0], absentKey);
  if (node.type === Kind.IfStatement && !node.alternate) {
    const { test } = node;
    const tested = isNegation(test) && keyOfSlot(scope, test.argument);
    return tested ? keyOfNewList(scope, node.consequent, tested) : undefined;
  }
  if (node.type !== Kind.AssignmentExpression) return undefined;
  const key = keyOfSlot(scope, node.left);
  if (!key) return undefined;
  const onlyIfAbsent = absentKey
    ? isSlot(scope, node.left, absentKey)
    : ['??=', '||='].includes(node.operator);
  const isNewList = onlyIfAbsent
    ? scope.file.source.getText(node.right) === '[]'
    : isSlotOr(scope, node.right, key, '[]');
  return isNewList ? key : undefined;
}

/** `(record[key] ?? 0) + 1` counts, `[...(record[key] ?? []), item]` groups, and any other value is stored. */
function stepOfValue(scope: Scope, key: Node, value: Node): Step {
  if (value.type === Kind.BinaryExpression && value.operator === '+') {
    const addsOne = scope.file.source.getText(value.right) === '1';
    if (addsOne && isSlotOr(scope, value.left, key, '0')) return { does: 'count', key };
  }
  if (value.type === Kind.ArrayExpression && value.elements.length === 2) {
    const [held, added] = value.elements;
    const keepsHeld = held?.type === Kind.SpreadElement && isSlotOr(scope, held.argument, key, '[]');
    if (keepsHeld && isNamed(added, scope.item)) return { does: 'group', key };
  }
  return { does: 'store', key, value };
}
