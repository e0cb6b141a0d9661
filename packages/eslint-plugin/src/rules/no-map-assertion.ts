import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import ts from 'typescript';
import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, claimsMore, isCast, lastCast, type Assertion, type Cast } from '../internal/casts.js';
import { changesInference } from '../internal/checks/inference.js';
import { mayCheck } from '../internal/checks/may-check.js';
import type { Node, TypedFile } from '../internal/context.js';
import type { Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/built-in-calls.js';
import { isReplaceable, type MethodCall } from '../internal/method-call.js';
import type { Rewrite } from '../internal/rewrite.js';
import { ancestorsOf, contains } from '../internal/tree.js';
import { expectedAt, isSameType, mayBe, mayBeNullish } from '../internal/type-queries.js';
import { isDereferenced, isTestedForAbsence } from '../internal/usage.js';
import { asInsertion } from './no-map-assertion/insertion.js';
import { hasUnrelatedValues, valueTypeOf } from './no-map-assertion/map-values.js';
import { isKnownPresent } from './no-map-assertion/presence.js';

const rule: Rule = assertionRule({
  name: 'no-map-assertion',
  description: 'Disallow `!` and `as` on the result of a map’s `get`',
  config: 'recommended',
  messages: {
    presenceAsserted:
      'This asserts that the key is in the map. getOrThrow checks it, and names a key that is missing.',
    insertionAsserted:
      'This asserts that the key was just set. getOrInsertComputed sets it and gives the value.',
    needlessAssertion:
      'This asserts that the key is in the map, and then allows for its absence. Remove the assertion.',
    subtypeAsserted:
      'This asserts what kind of value the map holds. getIf(map, key, guard) checks it, as does getOrThrow with a guard.',
  },
  find(file, report) {
    function checkPresence(node: Assertion, get: MethodCall): void {
      const isPresent = isKnownPresent(file, get);
      if (!isPresent && isTestedForAbsence(node)) {
        report({ node, messageId: 'needlessAssertion' });
        return;
      }
      const lookUp = asLookUp(node, get);
      const insertion = isPresent ? asInsertion(file, node, get, lookUp) : undefined;
      // A cast to a wider type may name an optional field, which the map's own values lack.
      const found = valueTypeOf(file, get) ?? file.typeOf(get.node).getNonNullableType();
      const fits = isCast(node) ? isSameType(found, file.typeOf(node)) : !removesStoredNull(file, node, get);
      const handler = isPresent ? undefined : handlerAround(node);
      const isHarmless = isPresent
        ? !changesInference(file, node)
        : mayCheck(file, node) && !catchesTypeError(file, handler);
      const mayOffer = fits && isHarmless && isReplaceable(get) && !hasUnrelatedValues(file, get);
      // A handler may tell a RangeError from a TypeError.
      const isSafe = (isPresent || isDereferenced(node)) && !handler && keepsType(file, node, get);
      // Without a cast, the import of its type may be left unused.
      const fixedIn = isCast(node) ? 'migration' : 'any config';
      report({
        node,
        messageId: insertion ? 'insertionAsserted' : 'presenceAsserted',
        offer: mayOffer ? { ...(insertion ?? lookUp), fixedIn: isSafe ? fixedIn : undefined } : undefined,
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
        else report({ node, messageId: 'subtypeAsserted' });
      },
    };
  },
});

export default rule;

/** `getOrThrow(map, key)`. */
function asLookUp(node: Node, get: MethodCall): Rewrite {
  return {
    replaced: node,
    helper: { name: 'getOrThrow', from: 'exact-map' },
    args: [get.receiver, ', ', get.args[0]],
  };
}

/** Whether the assertion also rules out a stored `null` or `undefined`, which a helper returns. */
function removesStoredNull(file: TypedFile, node: Node, get: MethodCall): boolean {
  const value = valueTypeOf(file, get);
  return (
    value !== undefined &&
    mayBe(value, ts.TypeFlags.Null | ts.TypeFlags.Undefined) &&
    !file.checker.isTypeAssignableTo(value, file.typeOf(node))
  );
}

/** The `catch` of the nearest `try` block around `node`. */
function handlerAround(node: Node): Node | undefined {
  return ancestorsOf(node).flatMap((each) =>
    each.type === Kind.TryStatement && each.handler && contains(each.block, node) ? each.handler : [],
  )[0];
}

const catchesTypeError = ({ source }: TypedFile, handler: Node | undefined): boolean =>
  handler !== undefined && source.getText(handler).includes('TypeError');

/** Whether the helper's result, which is the map's value type, compiles wherever the assertion did. */
function keepsType(file: TypedFile, node: Node, get: MethodCall): boolean {
  const value = valueTypeOf(file, get);
  if (!value) return false;
  if (isSameType(value, file.typeOf(node))) return true;
  // For a type parameter, `!` gives `NonNullable<Value>`.
  const expected = expectedAt(file, node);
  return (
    !mayBeNullish(file, value) || (expected !== undefined && file.checker.isTypeAssignableTo(value, expected))
  );
}
