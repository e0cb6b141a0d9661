import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import { CAST, claimsMore, lastCast, type Cast } from '../internal/casts.js';
import { typedFile, type Node, type Rule, type TypedFile } from '../internal/context.js';
import { canImport } from '../internal/imports.js';
import { hasUnrelatedValues, valueTypeOf } from '../internal/map-values.js';
import { asMethodCall, isReplaceable, type MethodCall } from '../internal/method-call.js';
import { isBuiltIn, isOurs, MAPS } from '../internal/origin.js';
import { insertionBefore, isKnownPresent } from '../internal/presence.js';
import { isReassigned } from '../internal/references.js';
import { arrow, fixFor, type Rewrite } from '../internal/rewrite.js';
import { suggest, USE_HELPER } from '../internal/suggest.js';
import { nodesIn } from '../internal/tree.js';
import { expectedAt, mayBe, mayBeNullish } from '../internal/type-queries.js';
import { isDereferenced, isEvaluatedFirst, isTested } from '../internal/usage.js';

const rule: Rule<'present' | 'inserted' | 'tested' | 'subtype' | 'useHelper'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `!` and `as` on the result of a map’s `get`' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      present:
        'This asserts that the key is in the map. getOrThrow checks it, and names a key that is missing.',
      inserted: 'This asserts that the key was just set. getOrInsertComputed sets it and gives the value.',
      tested:
        'This asserts that the key is in the map, and then allows for its absence. Remove the assertion.',
      subtype:
        'This asserts what kind of value the map holds. getIf(map, key, guard) checks it, as does getOrThrow with a guard.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);

    function checkPresence(node: Node, get: MethodCall): void {
      const isPresent = isKnownPresent(file, get);
      if (!isPresent && isTested(node)) {
        context.report({ node, messageId: 'tested' });
        return;
      }
      const insertion = isPresent ? asInsertion(file, node, get) : undefined;
      const canCall = isReplaceable(get) && !hasUnrelatedValues(file, get);
      const rewrite = canCall ? (insertion ?? asLookUp(file, node, get)) : undefined;
      const isSafe =
        rewrite &&
        (isPresent || isDereferenced(node)) &&
        keepsType(file, node, get) &&
        canImport(file, rewrite.helper);
      context.report({
        node,
        messageId: insertion ? 'inserted' : 'present',
        fix: isSafe ? fixFor(file, rewrite) : null,
        suggest: isSafe ? [] : suggest(file, rewrite),
      });
    }

    return {
      TSNonNullExpression(node) {
        const get = asMapGet(file, node.expression);
        if (get) checkPresence(node, get);
      },
      [CAST](cast: Cast) {
        const get = asMapGet(file, cast.expression);
        const node = lastCast(cast);
        if (!get || !claimsMore(file, node)) return;
        const found = file.typeOf(get.node).getNonNullableType();
        const onlyDropsUndefined =
          !mayBe(found, ts.TypeFlags.Any) && file.checker.isTypeAssignableTo(found, file.typeOf(node));
        if (onlyDropsUndefined) checkPresence(node, get);
        else context.report({ node, messageId: 'subtype' });
      },
    };
  },
};

export default rule;

function asMapGet(file: TypedFile, node: Node): MethodCall | undefined {
  const get = asMethodCall(node, 'get');
  if (get?.args.length !== 1 || get.receiver.type === Kind.Super) return undefined;
  const method = file.symbolOf(get.method);
  return isBuiltIn(file, method, MAPS) || isOurs(method) ? get : undefined;
}

/** `getOrThrow(map, key)`. An assertion that also rules out a stored `null` has to stay. */
function asLookUp(file: TypedFile, node: Node, get: MethodCall): Rewrite {
  const value = valueTypeOf(file, get);
  const mustStay =
    value &&
    mayBe(value, ts.TypeFlags.Null | ts.TypeFlags.Undefined) &&
    !file.checker.isTypeAssignableTo(value, file.typeOf(node));
  return {
    replaced: mustStay ? get.node : node,
    helper: { name: 'getOrThrow', from: 'exact-map' },
    args: [get.receiver, ', ', get.args[0]],
  };
}

/** `getOrInsertComputed(map, key, () => value)`, if the value is then computed at the same point and with the same types. */
function asInsertion(file: TypedFile, node: Node, get: MethodCall): Rewrite | undefined {
  const insertion = insertionBefore(file, get);
  if (!insertion || !isEvaluatedFirst(node, insertion.next)) return undefined;
  const { statement, value, next } = insertion;
  if (nodesIn(file, value).some((part) => differsInCallback(file, part))) return undefined;
  // Without the `if` between them, a parenthesis would continue a statement that has no semicolon.
  const before = file.source.getTokenBefore(statement)?.value ?? ';';
  if (file.source.getFirstToken(next)?.value === '(' && before !== ';' && before !== '{') return undefined;
  const following = file.source.getTokenAfter(statement, { includeComments: true }) ?? next;
  return {
    ...asLookUp(file, node, get),
    helper: { name: 'getOrInsertComputed', from: 'exact-map' },
    args: [get.receiver, ', ', get.args[0], ', ', ...arrow('', value, file)],
    removed: [statement.range[0], following.range[0]],
  };
}

/** A callback can neither `await` nor `yield` for its caller, and forgets most of what was narrowed outside it. */
function differsInCallback(file: TypedFile, node: Node): boolean {
  if (node.type === Kind.AwaitExpression || node.type === Kind.YieldExpression) return true;
  if (node.type !== Kind.Identifier && node.type !== Kind.MemberExpression) return false;
  const symbol = file.symbolOf(node.type === Kind.Identifier ? node : node.property);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return node.type === Kind.MemberExpression && node.computed;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  if (node.type === Kind.Identifier && node.parent.type === Kind.Property && node.parent.key === node)
    return false;
  const isNarrowed = file.typeOf(node) !== file.checker.getTypeOfSymbol(symbol);
  return !isConstant && (isNarrowed || isReassigned(file, node));
}

/** Whether the helper's result, which is the map's value type, compiles wherever the assertion did. */
function keepsType(file: TypedFile, node: Node, get: MethodCall): boolean {
  const value = valueTypeOf(file, get);
  if (!value) return false;
  if (value === file.typeOf(node)) return true;
  if (node.type !== Kind.TSNonNullExpression) return false;
  // For a type parameter, `!` gives `NonNullable<Value>`.
  const expected = expectedAt(file, node);
  return (
    !mayBeNullish(file, value) || (expected !== undefined && file.checker.isTypeAssignableTo(value, expected))
  );
}
