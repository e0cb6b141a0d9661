import ts from 'typescript';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';

/** The built-in interfaces that have `get` and `has`. */
export const MAPS = ['Map', 'ReadonlyMap', 'WeakMap'];

/** The built-in interfaces that have `filter` and `reduce`. */
export const LISTS = ['Array', 'ReadonlyArray', 'IteratorObject'];

/** Whether `symbol` is a member of one of the built-in interfaces `owners`, in every member of a union. */
export function isBuiltIn(file: TypedFile, symbol: ts.Symbol | undefined, owners: string[]): boolean {
  return isDeclared(symbol, ({ parent }) => {
    if (!ts.isInterfaceDeclaration(parent) || !owners.includes(parent.name.text)) return false;
    // Libraries add overloads to the global interfaces, so the library's own part is looked for among all.
    return isInStandardLibrary(file, file.checker.getSymbolAtLocation(parent.name));
  });
}

/** Whether the standard library declares `symbol`, or a part of it. */
export const isInStandardLibrary = ({ program }: TypedFile, symbol: ts.Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((part) => program.isSourceFileDefaultLibrary(part.getSourceFile()));

/** Whether an exactkit package declares `symbol`. */
export function isOurs(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some(isInOurPackage) ?? false;
}

/** A call of something that an exactkit package declares. */
export interface OurCall {
  /** The name that the package gives it, whatever an import calls it. A built guard has none. */
  name: string | undefined;
  /** What a true answer narrows, if it is a check. */
  predicate: ts.TypePredicate | undefined;
}

/** What `call` resolves to, if an exactkit package declares it. */
export function asOurCall(file: TypedFile, call: Node): OurCall | undefined {
  const signature = file.checker.getResolvedSignature(file.toCompilerNode(call) as ts.CallExpression);
  if (!signature?.declaration || !isInOurPackage(signature.declaration)) return undefined;
  return {
    name: ts.getNameOfDeclaration(signature.declaration)?.getText(),
    predicate: file.checker.getTypePredicateOfSignature(signature),
  };
}

function isDeclared(symbol: ts.Symbol | undefined, test: (declaration: ts.Declaration) => boolean): boolean {
  const declarations = symbol?.declarations ?? [];
  return declarations.length > 0 && declarations.every(test);
}

/** The manifest tells, where a path would not: package managers link and rename folders. */
const isOurFile = cached(
  (source: ts.SourceFile) => source.isDeclarationFile && /^@?exactkit(\/|$)/.test(packageNameOf(source)),
);

const isInOurPackage = (declaration: ts.Node): boolean => isOurFile(declaration.getSourceFile());

function packageNameOf({ fileName }: ts.SourceFile): string {
  const manifest = ts.findConfigFile(fileName, (path) => ts.sys.fileExists(path), 'package.json');
  if (manifest === undefined) return '';
  const { config } = ts.readConfigFile(manifest, (path) => ts.sys.readFile(path)) as {
    config?: { name?: unknown };
  };
  return String(config?.name);
}
