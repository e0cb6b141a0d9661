import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { isTupleTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Cast } from '../../internal/casts.js';
import type { TypedFile } from '../../internal/context.js';
import { asMethodCall, type MethodCall } from '../../internal/method-call.js';
import { isSameType, isTop, mayBe } from '../../internal/type-queries.js';

/**
 * How the type of `keysOf` or `entriesOf` compares with that of the cast, if it compiles in its place. A narrower type
 * does so only in a loop, since the list itself may be searched or added to.
 */
export function fitOf(file: TypedFile, call: MethodCall, cast: Cast): 'same' | 'narrower' | undefined {
  const { checker } = file;
  const [object, list] = [file.typeOf(call.args[0]), file.typeOf(cast)];
  const item = checker.isArrayType(list) ? list.getNumberIndexType() : undefined;
  const parts =
    item && call.name === 'entries' && isTupleTypeReference(item) ? checker.getTypeArguments(item) : [item];
  const [key, value] = [parts.at(0), parts.at(1)];
  const narrower = isLoopedOver(cast) ? 'narrower' : undefined;
  // In generic code the keys are `keyof Type`, but for its numbers and symbols.
  if (key?.isIndexType())
    return !value && key.type === object && isObjectBound(file, object) ? narrower : undefined;
  if (!key || !hasKeys(object, key)) return undefined;
  if (!value) return 'same';

  const values = object.getProperties().map((field) => checker.getTypeOfSymbol(field));
  // A pair of any key and the value passes for a union of pairs only up to this size.
  if (values.length <= 25 && values.every((each) => isSameType(each, value))) return 'same';
  return !isTop(value) && values.every((each) => checker.isTypeAssignableTo(each, value))
    ? narrower
    : undefined;
}

const isLoopedOver = ({ parent }: Cast): boolean =>
  parent.type === Kind.ForOfStatement || !!(parent.parent && asMethodCall(parent.parent, 'forEach', 'map'));

/** Whether a type parameter must be an object. `{}` takes a string too. */
const isObjectBound = ({ checker }: TypedFile, type: ts.Type): boolean =>
  !checker.isTypeAssignableTo(
    checker.getStringType(),
    checker.getBaseConstraintOfType(type) ?? checker.getAnyType(),
  );

/** Whether `key` is the names of the fields of `object`, and no others. */
function hasKeys(object: ts.Type, key: ts.Type): boolean {
  const claimed = unionConstituents(key).map((each) => (each.isStringLiteral() ? each.value : undefined));
  const names =
    object.isUnion() || object.getNumberIndexType() ? [] : object.getProperties().map(({ name }) => name);
  const areSame = claimed.length === names.length && names.every((name) => claimed.includes(name));
  // A string is no member of an enum, so the object must have been declared with that enum.
  return areSame && (!mayBe(key, ts.TypeFlags.EnumLike) || isDeclaredWith(object, key));
}

/** Whether `object` is written as `Record<Key, …>`, also inside `Partial` and the like. */
function isDeclaredWith(object: ts.Type, key: ts.Type): boolean {
  const first = object.aliasTypeArguments?.at(0);
  return first !== undefined && (first === key || isDeclaredWith(first, key));
}
