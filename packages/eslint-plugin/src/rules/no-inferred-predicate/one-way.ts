import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { isTrueLiteralType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../../internal/context.js';
import { asOurCall } from '../../internal/origin.js';
import { hasPhantom, isCertainList, isUnit, propertyType } from '../../internal/type-queries.js';

/** Whether `call` is a check of ours whose false answer does not rule out the type that it narrows to. */
export function narrowsOneWay(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const ours = asOurCall(file, call);
  const narrowed = ours?.predicate?.type;
  if (!narrowed) return false;
  const isOneWayGuard = (node: Node): boolean => isOneWay(file, file.typeOf(node));
  // A mark shows where the parameter's own type is at risk. Another argument may be, so the rest goes by the check.
  if (hasPhantom(narrowed, '~checked') || [call.callee, ...call.arguments].some(isOneWayGuard)) return true;

  const types = call.arguments.map((arg) => (arg.type === Kind.SpreadElement ? undefined : file.typeOf(arg)));
  switch (ours.name) {
    case 'hasOwn':
      return true;
    case 'isMemberOf':
      return !isCertainList(file, call.arguments[0]);
    case 'isKeyOf':
      return !types[0] || !ownsEveryKey(file, types[0]);
    case 'hasTag':
      return !types.slice(2).every((tag) => tag && isUnit(tag));
    default:
      return false;
  }
}

/** Every `with…` guard has the phantom of a one-way guard. One that asks only for presence says that it is exact. */
function isOneWay(file: TypedFile, guard: ts.Type): boolean {
  const exact = propertyType(file, guard, ' ~exact');
  return hasPhantom(guard, '~oneWay') && !(exact && unionConstituents(exact).some(isTrueLiteralType));
}

/** Whether each key of the type is a required field, and so an own key. */
function ownsEveryKey({ checker }: TypedFile, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.Object) || checker.getIndexInfosOfType(type).length > 0) return false;
  const isClassOrInterface =
    ((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
  const mayLack =
    ts.SymbolFlags.Optional | (isClassOrInterface ? ts.SymbolFlags.Method | ts.SymbolFlags.Accessor : 0);
  const properties = type.getProperties();
  return properties.length > 0 && properties.every(({ flags }) => !(flags & mayLack));
}
