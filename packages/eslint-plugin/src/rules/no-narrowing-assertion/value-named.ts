import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../../internal/context.js';
import { propertyType } from '../../internal/type-queries.js';

/** The type of the value that a dotted name such as `ast.Kind.Call` has at `place`, if it has one at run time. */
export function valueNamed(file: TypedFile, place: Node, name: string): ts.Type | undefined {
  const [root, ...keys] = name.split('.');
  const symbol = file.checker.resolveName(root, file.toCompilerNode(place), ts.SymbolFlags.Value, false);
  if (!symbol || isTypeOnly(file, symbol)) return undefined;
  let type: ts.Type | undefined = file.checker.getTypeOfSymbol(symbol);
  for (const key of keys) type &&= propertyType(file, type, key);
  return type;
}

/** Whether `symbol` comes through an `import type` or an `export type`, or is only declared. */
function isTypeOnly(file: TypedFile, symbol: ts.Symbol): boolean {
  const declarations = symbol.declarations ?? [];
  if (declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  if (!isSymbolFlagSet(symbol, ts.SymbolFlags.Alias))
    return declarations.length > 0 && declarations.every(isOnlyDeclared);
  const next = file.checker.getImmediateAliasedSymbol(symbol);
  return !next || isTypeOnly(file, next);
}

/** A `declare class` in a source file emits nothing. In a declaration file it describes code that is there. */
const isOnlyDeclared = (declaration: ts.Declaration): boolean =>
  !declaration.getSourceFile().isDeclarationFile &&
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0;
