import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Change } from './changes.js';
import type { Node, TypedFile } from '../../internal/context.js';
import type { Flow } from './flow.js';
import { asMethodCall } from '../../internal/method-call.js';
import { isSame, keysBetween, longestRead, referenceOf, startsWith } from '../../internal/references.js';
import { expectedAt, mayBe, propertyType } from '../../internal/type-queries.js';
import { isTested, isWritten } from '../../internal/usage.js';

/**
 * The reads that still trust a guard of ours, after one of these like `changes` may have undone what it found.
 * `narrowedBy` gives the argument that each call of a guard narrows.
 */
export function staleReads(
  file: TypedFile,
  flow: Flow,
  subject: Node,
  changes: Change[],
  narrowedBy: Map<Node, Node>,
): [read: Node, after: Change][] {
  const [change] = changes;
  const changed = changedKeys(file, subject, change);
  if (!changed) return [];
  const unchecked = file.typeOf(subject);
  const own = new Set(changes.map(({ node }) => node));
  const shortens = changed.at(-1) === '0';
  // A test of a list's length is as good as one of its first item.
  const witnesses = shortens ? [changed, [...changed.slice(0, -1), 'length']] : [changed];

  const settles = (node: Node): boolean => {
    const narrowed = narrowedBy.get(node);
    if (narrowed && keysBetween(file, subject, narrowed)) return true;
    if (node.type === Kind.AssignmentExpression && !own.has(node))
      return node.operator !== '+=' && isSame(file, node.left, change.target);
    const refill = asMethodCall(node, 'push', 'unshift');
    if (refill) return change.does === 'shorten' && isSame(file, refill.receiver, subject);
    return (
      isSame(file, node, subject) &&
      isCompared(longestRead(node)) &&
      witnesses.some((keys) => overlap(keysOf(file, node), keys))
    );
  };

  return [...flow.after(changes, settles)]
    .filter(([use]) => {
      if (!isUse(use) || !isSame(file, use, subject)) return false;
      const narrowed = file.typeOf(use);
      return (
        narrowed !== unchecked &&
        undoes(file, change, narrowed, unchecked, changed) &&
        reliesOn(file, use, narrowed, unchecked, changed)
      );
    })
    .map(([use, cause]) => [longestRead(use), cause]);
}

const isCompared = (node: Node): boolean =>
  isTested(node) || (node.parent?.type === Kind.BinaryExpression && /^[<>]=?$/.test(node.parent.operator));

/** Which part of `subject` a change touches: no keys for the subject itself. An assignment to that clears the narrowing. */
function changedKeys(file: TypedFile, subject: Node, change: Change): string[] | undefined {
  const keys = keysBetween(file, subject, change.target);
  if (!keys || change.does === 'remove') return undefined;
  if (change.does === 'shorten') return [...keys, '0'];
  if (keys.at(-1) === 'length' && file.checker.isArrayLikeType(file.typeOf(subject)))
    return [...keys.slice(0, -1), '0'];
  return keys.length > 0 || change.does === 'step' ? keys : undefined;
}

/** Whether the narrowed type says something of the changed part that may no longer hold. */
function undoes(
  file: TypedFile,
  change: Change,
  narrowed: ts.Type,
  unchecked: ts.Type,
  changed: string[],
): boolean {
  const claimed = typeAt(file, narrowed, changed);
  if (!claimed || claimed === typeAt(file, unchecked, changed)) return false;
  const holds = (type: ts.Type): boolean => file.checker.isTypeAssignableTo(type, claimed);
  if (change.does === 'step') return !holds(file.typeOf(change.node));
  if (change.does === 'assign' && referenceOf(change.target)?.keys.at(-1) === changed.at(-1))
    return !holds(file.typeOf(change.value));
  return !mayBe(claimed, ts.TypeFlags.Undefined);
}

/** Whether `use` of the subject needs the narrowed type of the changed part. */
function reliesOn(
  file: TypedFile,
  use: Node,
  narrowed: ts.Type,
  unchecked: ts.Type,
  changed: string[],
): boolean {
  const read = longestRead(use);
  const keys = keysOf(file, use);
  if (isWritten(read) || isTested(read)) return false;
  if (!overlap(keys, changed)) return picksMember(file, unchecked, changed.slice(0, -1), keys);
  const before = typeAt(file, unchecked, keys);
  const after = typeAt(file, narrowed, keys);
  if (!before || before === after) return before !== after;

  const { parent } = read;
  if (parent?.type === Kind.MemberExpression) return keys.length >= changed.length || changed.at(-1) !== '0';
  if (parent?.type === Kind.TemplateLiteral) return false;
  const expected = expectedAt(file, read);
  // A list as a whole is still good, unless it is taken apart or passed as one that is not empty.
  const isWholeList = changed.length === keys.length + 1 && changed.at(-1) === '0';
  if (!expected)
    return !isWholeList || (parent?.type === Kind.VariableDeclarator && parent.id.type === Kind.ArrayPattern);
  return !file.checker.isTypeAssignableTo(before, expected);
}

/** Whether `keys` lead to a field that only some members have, of the union under `owner`. */
function picksMember(file: TypedFile, unchecked: ts.Type, owner: string[], keys: string[]): boolean {
  const union = typeAt(file, unchecked, owner)?.getNonNullableType();
  return (
    startsWith(keys, owner) && union?.isUnion() === true && !propertyType(file, union, keys[owner.length])
  );
}

/** The type under `keys`, if every member has a property at each step. */
function typeAt(file: TypedFile, type: ts.Type, keys: string[]): ts.Type | undefined {
  if (keys.length === 0) return type;
  const [key, ...rest] = keys;
  const mayBeMissing = mayBe(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined);
  const next = mayBeMissing ? undefined : propertyType(file, type, key);
  return next && typeAt(file, next, rest);
}

const keysOf = (file: TypedFile, use: Node): string[] => keysBetween(file, use, longestRead(use)) ?? [];

const overlap = (left: string[], right: string[]): boolean =>
  startsWith(left, right) || startsWith(right, left);

/** Whether a name stands for a value, and not for a property. */
function isUse(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === Kind.MemberExpression) return parent.object === node || parent.computed;
  return parent?.type !== Kind.Property || parent.value === node;
}
