import { AST_NODE_TYPES as Kind, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached } from '../../internal/cached.js';
import { isCast, uncast } from '../../internal/casts.js';
import { declaredAt } from '../../internal/claims/declared-type.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { asKeysCall } from '../../internal/keys-call.js';
import { asMethodCall, type MethodCall } from '../../internal/method-call.js';
import { isSame, isStable, longestRead, referenceOf, variableOf } from '../../internal/references.js';
import type { Rewrite } from '../../internal/rewrite.js';
import { isPattern } from '../../internal/tree.js';
import { declaresKeys, mayBe } from '../../internal/type-queries.js';
import { isCalled, isTested, isWritten } from '../../internal/usage.js';

/** What to write for `object[key as keyof …]`. A key that the code already knows to be there needs no second check. */
export function checkedRead(file: TypedFile, read: TSESTree.MemberExpression): Rewrite | undefined {
  const key = uncast(read.property);
  const root = referenceOf(key)?.root;
  const variable = root && variableOf(file, root);
  const name = variable?.identifiers.at(0);
  const source = name && key.type === Kind.Identifier ? loopedOver(name) : undefined;
  if (source?.parent?.type === Kind.ForInStatement) return undefined;
  const listing = source && listingOfKeys(file, source);
  if (listing)
    return listing.node === source && !name?.typeAnnotation ? withKeysOf(file, read, listing) : undefined;
  return variable && isTestedAsKey(variable) ? undefined : withIsKeyOf(file, read);
}

/** What a loop or a method of a list goes through, if `name` stands for each of its items or a part of one. */
function loopedOver(name: Node): Node | undefined {
  const { parent } = name;
  if (!parent) return undefined;
  if (isPattern(parent)) return loopedOver(parent);
  const owner = parent.type === Kind.VariableDeclarator ? parent.parent.parent : parent.parent;
  if (owner?.type === Kind.ForOfStatement || owner?.type === Kind.ForInStatement) return owner.right;
  const call =
    owner && asMethodCall(owner, 'forEach', 'map', 'flatMap', 'filter', 'find', 'some', 'every', 'reduce');
  return call?.args[0] === parent ? call.receiver : undefined;
}

/** The `Object.keys` or `Object.entries` that `list` is, or is sorted or filtered from. */
function listingOfKeys(file: TypedFile, list: Node): MethodCall | undefined {
  const derived = asMethodCall(list, 'sort', 'toSorted', 'filter', 'slice', 'reverse');
  return derived ? listingOfKeys(file, derived.receiver) : asKeysCall(file, list);
}

/** Whether the variable, or a property of it, is ever on the left of `in` or handed to a test for an own key. */
const isTestedAsKey = cached((variable: TSESLint.Scope.Variable) =>
  variable.references.some(({ identifier }) => {
    const use = longestRead(identifier);
    const { parent } = use;
    if (parent?.type === Kind.BinaryExpression) return parent.operator === 'in' && parent.left === use;
    return (
      parent !== undefined && asMethodCall(parent, 'hasOwn', 'hasOwnProperty', 'call')?.args.at(-1) === use
    );
  }),
);

/** `keysOf(object)` in place of `Object.keys(object)`, after which the key needs no cast. */
function withKeysOf(
  file: TypedFile,
  read: TSESTree.MemberExpression,
  listing: MethodCall,
): Rewrite | undefined {
  const [object] = listing.args;
  const keepsComments = file.source.getCommentsInside(read.property).length === 0;
  if (
    listing.name !== 'keys' ||
    !isSame(file, object, read.object) ||
    !declaresKeys(file, object) ||
    !keepsComments
  )
    return undefined;
  return {
    replaced: listing.node,
    helper: { name: 'keysOf', from: 'record-from-array' },
    args: [object],
    also: { range: read.property.range, text: file.source.getText(uncast(read.property)) },
  };
}

/** `isKeyOf(object, key) ? object[key] : undefined`, where the code allows for `undefined` and both can be read twice. */
function withIsKeyOf(file: TypedFile, read: TSESTree.MemberExpression): Rewrite | undefined {
  const { object } = read;
  const key = uncast(read.property);
  if (isWritten(read) || isCalled(read) || read.optional || isCast(object) || !takesUndefined(file, read))
    return undefined;
  // The getters and methods of a class are not its own keys.
  if ((file.checker.getApparentType(file.typeOf(object)).getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class)
    return undefined;
  if (!isStable(file, object) || !isStable(file, key) || key.type === Kind.Literal) return undefined;
  const [objectText, keyText] = [object, key].map((node) => file.source.getText(node));
  return {
    replaced: read,
    helper: { name: 'isKeyOf', from: 'guards' },
    args: [object, ', ', key],
    after: [` ? ${objectText}[${keyText}] : undefined`],
  };
}

/** Whether `read` may become `undefined` and still compile. Inside another assertion, that would only be asserted away. */
function takesUndefined(file: TypedFile, read: TSESTree.MemberExpression): boolean {
  if (isCast(read.parent) || read.parent.type === Kind.TSNonNullExpression) return false;
  const types = [file.typeOf(read), declaredAt(file, read)];
  return (
    isTested(read) || types.some((type) => type && mayBe(type, ts.TypeFlags.Undefined | ts.TypeFlags.Unknown))
  );
}
