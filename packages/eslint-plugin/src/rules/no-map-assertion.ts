import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import { CAST, claimsMore, lastCast, type Cast } from '../internal/casts.js';
import { typedFile, type Node, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { canImportMaps } from '../internal/imports.js';
import { asMapGet } from '../internal/map-get.js';
import { isReplaceable, type MethodCall } from '../internal/method-call.js';
import { fix, suggest, USE_HELPER } from '../internal/offers.js';
import type { Rewrite } from '../internal/rewrite.js';
import { expectedAt, mayBe, mayBeNullish } from '../internal/type-queries.js';
import { allowsForAbsence, isDereferenced } from '../internal/usage.js';
import { asInsertion } from './no-map-assertion/insertion.js';
import { hasUnrelatedValues, valueTypeOf } from './no-map-assertion/map-values.js';
import { isKnownPresent } from './no-map-assertion/presence.js';

const rule: Rule<
  'presenceAsserted' | 'insertionAsserted' | 'needlessAssertion' | 'subtypeAsserted' | 'useHelper'
> = createRule({
  name: 'no-map-assertion',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `!` and `as` on the result of a map’s `get`',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      presenceAsserted:
        'This asserts that the key is in the map. getOrThrow checks it, and names a key that is missing.',
      insertionAsserted:
        'This asserts that the key was just set. getOrInsertComputed sets it and gives the value.',
      needlessAssertion:
        'This asserts that the key is in the map, and then allows for its absence. Remove the assertion.',
      subtypeAsserted:
        'This asserts what kind of value the map holds. getIf(map, key, guard) checks it, as does getOrThrow with a guard.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);

    function checkPresence(node: Node, get: MethodCall): void {
      const isPresent = isKnownPresent(file, get);
      if (!isPresent && allowsForAbsence(file, node)) {
        context.report({ node, messageId: 'needlessAssertion' });
        return;
      }
      const lookUp = asLookUp(file, node, get);
      const insertion = isPresent ? asInsertion(file, node, get, lookUp) : undefined;
      const canCall = isReplaceable(get) && !hasUnrelatedValues(file, get);
      const rewrite = canCall ? (insertion ?? lookUp) : undefined;
      const isSafe =
        rewrite && (isPresent || isDereferenced(node)) && keepsType(file, node, get) && canImportMaps(file);
      context.report({
        node,
        messageId: insertion ? 'insertionAsserted' : 'presenceAsserted',
        fix: isSafe ? fix(file, rewrite) : null,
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
        else context.report({ node, messageId: 'subtypeAsserted' });
      },
    };
  },
});

export default rule;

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
