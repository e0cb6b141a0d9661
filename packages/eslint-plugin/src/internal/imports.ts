import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';
import { importBeside, newImport } from './import-edits.js';

/** A function that a rule may write a call of. */
export interface Helper {
  name: string;
  from: 'exact-map' | 'guards' | 'record-from-array';
}

/** How to call some functions of one package at a place: by what names, and after which edits of the imports. */
export interface Binding {
  callee: (name: string) => string;
  edits: TSESLint.RuleFix[];
}

const SCOPES = ['@exactkit', 'exactkit'];

/** The module that a new import names. */
export function moduleOf({ settings }: TypedFile, { from }: Helper): string {
  const { importFrom = SCOPES[0] } = (settings.exactkit ?? {}) as { importFrom?: unknown };
  if (typeof importFrom === 'string' && SCOPES.includes(importFrom)) return `${importFrom}/${from}`;
  throw new TypeError(
    `settings.exactkit.importFrom: expected '@exactkit' or 'exactkit', got ${JSON.stringify(importFrom)}`,
  );
}

/** Whether the file compiles with an import from exact-map, the one package that a fix uses: it is a module, and that is installed. */
export const canImportMaps = cached((file: TypedFile): boolean => {
  const helper: Helper = { name: 'getOrThrow', from: 'exact-map' };
  if (importsOf(file, helper).length > 0) return true;
  const source = file.toCompilerNode(file.source.ast).getSourceFile();
  const options = file.program.getCompilerOptions();
  const format = source.impliedNodeFormat;
  if (!ts.isExternalModule(source) || (options.verbatimModuleSyntax && format === ts.ModuleKind.CommonJS))
    return false;
  const name = moduleOf(file, helper);
  const found = ts.resolveModuleName(name, source.fileName, options, ts.sys, undefined, undefined, format);
  return found.resolvedModule !== undefined;
});

/** Gives `helper` and `others` of its package a name at `place`. It uses an import that is there, adds to one, or writes one. */
export function bind(file: TypedFile, helper: Helper, others: string[], place: Node): Binding {
  const specifiers = importsOf(file, helper).flatMap((declaration) => declaration.specifiers);
  const scope = file.source.getScope(place);
  const visible = specifiers.filter(
    (each) => ASTUtils.findVariable(scope, each.local.name)?.defs[0]?.node === each,
  );
  const imported = (name: string): string | undefined => {
    const specifier = visible.find(
      (each) => each.type === Kind.ImportNamespaceSpecifier || importsValue(each, name),
    );
    return specifier?.type === Kind.ImportNamespaceSpecifier
      ? `${specifier.local.name}.${name}`
      : specifier?.local.name;
  };
  const callee = (name: string): string => imported(name) ?? freeName(file, name);

  const added = [...new Set([helper.name, ...others])]
    .filter((name) => imported(name) === undefined)
    .sort()
    .map((name) => (callee(name) === name ? name : `${name} as ${callee(name)}`))
    .join(', ');
  if (!added) return { callee, edits: [] };
  const named = specifiers.filter((specifier) => specifier.type === Kind.ImportSpecifier);
  return {
    callee,
    edits: [importBeside(file, added, named) ?? newImport(file, added, moduleOf(file, helper))],
  };
}

const importsIn = cached(({ source }: TypedFile) =>
  source.ast.body
    .filter((statement) => statement.type === Kind.ImportDeclaration)
    .filter(({ importKind }) => importKind !== 'type'),
);

function importsOf(file: TypedFile, { from }: Helper): TSESTree.ImportDeclaration[] {
  return importsIn(file).filter(({ source }) => SCOPES.some((scope) => source.value === `${scope}/${from}`));
}

function importsValue(specifier: TSESTree.ImportClause, name: string): boolean {
  if (specifier.type !== Kind.ImportSpecifier || specifier.importKind === 'type') return false;
  const { imported } = specifier;
  return (imported.type === Kind.Identifier ? imported.name : imported.value) === name;
}

/** Every name that the file declares anywhere, or uses as a global. */
const namesIn = cached(({ source }: TypedFile) => {
  const scopes = source.scopeManager?.scopes ?? [];
  return new Set(
    scopes.flatMap((scope) => [...scope.set.keys(), ...scope.references.map((use) => use.identifier.name)]),
  );
});

/** `wanted`, with a number after it if that name is taken. */
function freeName(file: TypedFile, wanted: string): string {
  let name = wanted;
  for (let count = 2; namesIn(file).has(name); count++) name = `${wanted}${count}`;
  return name;
}
