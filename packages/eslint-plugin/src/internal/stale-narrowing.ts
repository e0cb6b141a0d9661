import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Change } from './changes.js';
import type { Node, TypedFile } from './context.js';
import type { Flow } from './flow.js';
import { asMethodCall } from './method-call.js';
import { isSame, keysBetween, referenceOf, startsWith } from './references.js';
import { expectedAt, mayBe, propertyType } from './type-queries.js';
import { isTested, isWritten } from './usage.js';

/** A call of one of our guards, and the argument that it narrows. */
interface Narrowing {
  check: Node;
  subject: Node;
}

/** The reads that still trust a guard of ours, after `change` may have undone what it found. */
export function staleReads(
  file: TypedFile,
  flow: Flow,
  subject: Node,
  change: Change,
  checks: Narrowing[],
): Node[] {
  const changed = changedKeys(file, subject, change);
  if (!changed) return [];
  const unchecked = file.typeOf(subject);

  const settles = (node: Node): boolean => {
    if (checks.some((other) => other.check === node && keysBetween(file, subject, other.subject)))
      return true;
    if (node.type === Kind.AssignmentExpression && node !== change.node)
      return node.operator !== '+=' && isSame(file, node.left, change.target);
    const refill = asMethodCall(node, 'push', 'unshift');
    if (refill) return change.does === 'shorten' && isSame(file, refill.receiver, subject);
    return isSame(file, node, subject) && isTested(longestRead(node)) && overlap(keysOf(file, node), changed);
  };

  const uses = [...flow.after(change.node, settles)].filter(
    (node) => isUse(node) && isSame(file, node, subject),
  );
  return uses
    .filter((use) => {
      const narrowed = file.typeOf(use);
      if (narrowed === unchecked || !undoes(file, change, narrowed, unchecked, changed)) return false;
      return reliesOn(file, use, narrowed, unchecked, changed);
    })
    .map(longestRead);
}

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
  if (parent?.type === Kind.MemberExpression) return true;
  if (parent?.type === Kind.TemplateLiteral) return false;
  const expected = expectedAt(file, read);
  return !expected || !file.checker.isTypeAssignableTo(before, expected);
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

/** `use` with every property that is read from it: of `user` in `user.name.length`, the whole. */
function longestRead(use: Node): Node {
  const { parent } = use;
  const goesOn = parent?.type === Kind.MemberExpression && parent.object === use && !parent.optional;
  return goesOn && referenceOf(parent) ? longestRead(parent) : use;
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
