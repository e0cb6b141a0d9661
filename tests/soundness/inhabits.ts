import type ts from 'typescript';
import type { Compiled } from '../support/program.js';

/** A judge of whether a value inhabits a type. `token` is the one unique symbol of the programs. */
export function inhabitance(
  { api, checker }: Compiled,
  token: symbol,
): (value: unknown, type: ts.Type, allowsAny: boolean) => boolean {
  const { TypeFlags: Flags } = api;
  const kinds = { string: Flags.String, number: Flags.Number, bigint: Flags.BigInt, symbol: Flags.ESSymbol };
  let isAnyAllowed = false;

  function inhabits(value: unknown, type: ts.Type): boolean {
    if (type.flags & Flags.Any) return isAnyAllowed;
    if (type.flags & Flags.Unknown) return true;
    if (type.flags & Flags.Never) return false;
    if (type.isUnion()) return type.types.some((member) => inhabits(value, member));
    if (type.isIntersection()) return type.types.every((part) => inhabits(value, part));
    if (type.isStringLiteral() || type.isNumberLiteral()) return value === type.value;
    if (type.flags & Flags.BigIntLiteral)
      return typeof value === 'bigint' && `${String(value)}n` === checker.typeToString(type);
    if (type.flags & Flags.BooleanLiteral)
      return typeof value === 'boolean' && String(value) === checker.typeToString(type);
    if (type.flags & Flags.UniqueESSymbol) return value === token;
    if (type.flags & Flags.Null) return value === null;
    if (type.flags & (Flags.Undefined | Flags.Void)) return value === undefined;
    if (type.flags & Flags.NonPrimitive) return Object(value) === value;
    if (type.flags & Flags.TemplateLiteral)
      return typeof value === 'string' && fitsTemplate(value, type as ts.TemplateLiteralType);
    if (type.flags & Flags.Instantiable) {
      // What generic code may do with a value is what the constraint of its type allows.
      const constraint = checker.getBaseConstraintOfType(type);
      return !constraint || constraint === type || inhabits(value, constraint);
    }
    if (type.flags & Flags.Object) return value != null && inhabitsObject(value, type);
    for (const [kind, flag] of Object.entries(kinds)) if (type.flags & flag) return typeof value === kind;
    throw new Error(`No rule for the type ${checker.typeToString(type)}`);
  }

  function fitsTemplate(text: string, { texts, types }: ts.TemplateLiteralType): boolean {
    const holes = types.map((hole) => (hole.flags & Flags.Number ? '-?[\\d.]+' : '.*'));
    return new RegExp(`^${texts.map((fixed, index) => fixed + (holes[index] ?? '')).join('')}$`).test(text);
  }

  function inhabitsObject(value: {}, type: ts.Type): boolean {
    if (type.getCallSignatures().length > 0) return typeof value === 'function';
    if (checker.isArrayType(type) || checker.isTupleType(type))
      return Array.isArray(value) && inhabitsArray(value, type as ts.TypeReference);
    const object = Object(value) as Record<PropertyKey, unknown>;
    return (
      type.getProperties().every((property) => holdsProperty(object, property)) &&
      checker
        .getIndexInfosOfType(type)
        .every((index) =>
          Reflect.ownKeys(object).every(
            (key) =>
              !spellings(key).some((each) => inhabits(each, index.keyType)) ||
              inhabits(object[key], index.type),
          ),
        )
    );
  }

  function inhabitsArray(value: unknown[], type: ts.TypeReference): boolean {
    const elements = checker.getTypeArguments(type);
    if (!checker.isTupleType(type)) return value.every((each) => inhabits(each, elements[0]));
    const { minLength, fixedLength, elementFlags } = type.target as ts.TupleType;
    const rest = elements.slice(fixedLength, elementFlags.length);
    return (
      value.length >= minLength &&
      value.every((each, index) =>
        index < fixedLength ? inhabits(each, elements[index]) : rest.some((option) => inhabits(each, option)),
      )
    );
  }

  function holdsProperty(object: Record<PropertyKey, unknown>, property: ts.Symbol): boolean {
    const { name } = property;
    // Phantom brands, and private fields, which cannot be read.
    if (/^( ?~|brand$|#|__#)/.test(name)) return true;
    const wellKnown = /^__@(\w+)@/.exec(name)?.[1];
    const key =
      wellKnown === undefined ? name : ((Reflect.get(Symbol, wellKnown) as symbol | undefined) ?? token);
    // That a plain object answers to `toString` is a hole of TypeScript's own.
    if (property.flags & api.SymbolFlags.Optional && !Object.hasOwn(object, key)) return true;
    return key in object && inhabits(object[key], checker.getTypeOfSymbol(property));
  }

  return (value, type, allowsAny) => {
    isAnyAllowed = allowsAny;
    return inhabits(value, type);
  };
}

const spellings = (key: string | symbol): unknown[] =>
  typeof key === 'string' && String(Number(key)) === key ? [key, Number(key)] : [key];
