import ts from 'typescript';
import type { Change } from './changes.js';
import type { Node, TypedFile } from '../../internal/context.js';
import type { Flow } from './flow.js';
import { asMethodCall, type MethodCall } from '../../internal/method-call.js';
import { isSame, keysBetween } from '../../internal/references.js';
import { hasPhantom, isUnit, mayBe } from '../../internal/type-queries.js';
import { isTested } from '../../internal/usage.js';

/** The calls of `get` that still trust the `has` of one of our maps, after one of these like `changes` may have undone it. */
export function staleGets(
  file: TypedFile,
  flow: Flow,
  has: MethodCall,
  changes: Change[],
): [read: Node, after: Change][] {
  const [change] = changes;
  const [key] = has.args;
  const sameEntry = (node: Node, ...names: string[]): MethodCall | undefined => {
    const call = asMethodCall(node, ...names);
    const isSameMap = call && call.args.length > 0 && isSame(file, call.receiver, has.receiver);
    return isSameMap && (isSame(file, call.args[0], key) || isSameUnit(file, call.args[0], key))
      ? call
      : undefined;
  };

  // A proof is either a brand on the key, or a narrowing of the map that an assignment to it would clear.
  const breaksBrand =
    (change.does === 'step' && isSame(file, change.target, key)) ||
    (change.does === 'assign' && keysBetween(file, change.target, has.receiver) !== undefined);
  const removesKey =
    change.does === 'remove' && isSame(file, change.target, has.receiver) && mayBeKey(file, change.key, key);
  if (!breaksBrand && !removesKey) return [];

  const reached = flow.after(changes, (node) => sameEntry(node, 'has', 'set') !== undefined);
  return [...reached].filter(([node]) => {
    const get = sameEntry(node, 'get');
    if (!get || isTested(node) || mayBe(file.typeOf(node), ts.TypeFlags.Undefined | ts.TypeFlags.Unknown))
      return false;
    return breaksBrand
      ? hasPhantom(file.typeOf(get.args[0]), '~in ')
      : file.typeOf(get.receiver) !== file.typeOf(has.receiver);
  });
}

function isSameUnit(file: TypedFile, left: Node, right: Node): boolean {
  const type = file.typeOf(left);
  return isUnit(type) && file.checker.isTypeAssignableTo(type, file.typeOf(right));
}

/** Whether removing `removed`, or every key, may remove the literal `key`. */
function mayBeKey(file: TypedFile, removed: Node | undefined, key: Node): boolean {
  if (!removed) return true;
  const type = file.typeOf(removed);
  return file.checker.isTypeAssignableTo(
    file.typeOf(key),
    file.checker.getBaseConstraintOfType(type) ?? type,
  );
}
