import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { uncast } from '../../internal/casts.js';
import type { Node, TypedFile } from '../../internal/context.js';
import { asKeysCall } from '../../internal/built-in-calls.js';
import { asMethodCall } from '../../internal/method-call.js';
import { isSame, variableOf } from '../../internal/references.js';
import type { Rewrite } from '../../internal/rewrite.js';
import { declaresKeys } from '../../internal/type-queries.js';
import { isTested, isWritten } from '../../internal/usage.js';

/** For `object[key as keyof …]` with a key from `Object.keys(object)`: `keysOf(object)`, after which the key needs no cast. */
export function withKeysOf(file: TypedFile, read: TSESTree.MemberExpression): Rewrite | undefined {
  const key = uncast(read.property);
  const variable = key.type === Kind.Identifier ? variableOf(file, key) : null;
  const name = variable?.identifiers.at(0);
  const list = name && !name.typeAnnotation ? loopedOver(name) : undefined;
  const listing = list && asKeysCall(file, list);
  if (!variable || listing?.name !== 'keys') return undefined;

  const [object] = listing.args;
  if (!isSame(file, object, read.object) || !declaresKeys(file, object)) return undefined;
  // A key of the object cannot be compared with, or set to, any other string.
  if (variable.references.some(({ identifier }) => isTested(identifier) || isWritten(identifier)))
    return undefined;
  if (file.source.getCommentsInside(read.property).length > 0) return undefined;
  return {
    replaced: listing.node,
    helper: { name: 'keysOf', from: 'record-from-array' },
    args: [object],
    also: { range: read.property.range, text: file.source.getText(key) },
  };
}

/** What a loop or a method of a list goes through, if `name` stands for each of its items. */
function loopedOver(name: TSESTree.Identifier): Node | undefined {
  const { parent } = name;
  if (parent.type === Kind.VariableDeclarator)
    return parent.parent.parent.type === Kind.ForOfStatement ? parent.parent.parent.right : undefined;
  const call = parent.parent && asMethodCall(parent.parent, 'forEach', 'map', 'flatMap', 'some', 'every');
  return call?.args[0] === parent ? call.receiver : undefined;
}
