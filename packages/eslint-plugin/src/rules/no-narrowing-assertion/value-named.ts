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
    return declarations.length > 0 && declarations.every((each) => isOnlyDeclared(file, each));
  const next = file.checker.getImmediateAliasedSymbol(symbol);
  return !next || isTypeOnly(file, next);
}

/** A `declare class` or `declare global` emits nothing. Only the declaration files of a library describe code that is there. */
function isOnlyDeclared({ program }: TypedFile, declaration: ts.Declaration): boolean {
  const source = declaration.getSourceFile();
  if (source.isDeclarationFile)
    return !program.isSourceFileDefaultLibrary(source) && !program.isSourceFileFromExternalLibrary(source);
  const isDeclared = (node: ts.Node): boolean =>
    ts.canHaveModifiers(node) &&
    !!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  return ts.findAncestor(declaration, isDeclared) !== undefined;
}
