import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';
import { importBeside, newImport } from './import-edits.js';
import { SCOPES } from './settings.js';
import { ancestorsOf, contains, enclosingFunction, topLevelOf } from './tree.js';

/** A function that a rule may write a call of. */
export interface Helper {
  name: string;
  from: 'exact-map' | 'guards' | 'record-from-array';
}

/** How to call the functions of one package at a place. */
export interface Binding {
  callee: (name: string) => string;
  isImported: (name: string) => boolean;
}

/** The module that a new import names. */
export const moduleOf = ({ settings }: TypedFile, from: Helper['from']): string =>
  `${settings.importFrom}/${from}`;

/** By way of a node inside it, since the compiler knows no root for a Svelte component. */
const compiledFile = (file: TypedFile, place: Node): ts.SourceFile =>
  file.toCompilerNode(place).getSourceFile();

/** Functions whose callback runs as text in a browser, or is moved above the imports. */
const DETACHED =
  /^(evaluate\w*|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?|hoisted|mock)$/;

/** Whether an import can be written in the file, and would be seen at `place`. One would turn a script into a module. */
export function seesImports(file: TypedFile, place: Node): boolean {
  const source = compiledFile(file, place);
  const isComponent = /\.(vue|svelte)$/.test(source.fileName) && topLevelOf(file).length > 0;
  const { verbatimModuleSyntax, module } = file.program.getCompilerOptions();
  const isNodeModule =
    module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const isCommonJs =
    module === ts.ModuleKind.CommonJS ||
    source.fileName.endsWith('.cts') ||
    (isNodeModule && source.impliedNodeFormat === ts.ModuleKind.CommonJS);
  if (!isComponent && (!ts.isExternalModule(source) || (verbatimModuleSyntax && isCommonJs))) return false;

  const detaches = (node: Node): boolean =>
    node.type === Kind.CallExpression &&
    node.callee.type === Kind.MemberExpression &&
    DETACHED.test(ASTUtils.getPropertyName(node.callee) ?? '') &&
    !contains(node.callee, place);
  const owner = enclosingFunction(place);
  return !owner || !ancestorsOf(owner).some(detaches);
}

const installedIn = cached<TypedFile, Map<string, boolean>>(() => new Map());

/** Whether the file can import the package. */
export function isInstalled(file: TypedFile, from: Helper['from'], place: Node): boolean {
  const resolves = (): boolean => {
    const { fileName, impliedNodeFormat } = compiledFile(file, place);
    const options = file.program.getCompilerOptions();
    return !!ts.resolveModuleName(
      moduleOf(file, from),
      fileName,
      options,
      ts.sys,
      undefined,
      undefined,
      impliedNodeFormat,
    ).resolvedModule;
  };
  const answer = installedIn(file).get(from) ?? (importsOf(file, from).length > 0 || resolves());
  installedIn(file).set(from, answer);
  return answer;
}

/** The names that the functions of a package have at `place`, or will have once they are imported. */
export function bind(file: TypedFile, from: Helper['from'], place: Node): Binding {
  const specifiers = specifiersOf(file, from);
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
  return {
    callee: (name) => imported(name) ?? freeName(file, name),
    isImported: (name) => imported(name) !== undefined,
  };
}

/** The edits that import `helpers`. Each adds to an import that is there, or writes one. */
export function importEdits(file: TypedFile, helpers: Helper[]): TSESLint.RuleFix[] {
  return [...new Set(helpers.map(({ from }) => from))].sort().map((from) => {
    const added = [...new Set(helpers.filter((helper) => helper.from === from).map(({ name }) => name))]
      .sort()
      .map((name) => (freeName(file, name) === name ? name : `${name} as ${freeName(file, name)}`))
      .join(', ');
    const named = specifiersOf(file, from).filter((specifier) => specifier.type === Kind.ImportSpecifier);
    return importBeside(file, added, named) ?? newImport(file, added, moduleOf(file, from));
  });
}

const importsIn = cached((file: TypedFile) =>
  topLevelOf(file)
    .filter((statement) => statement.type === Kind.ImportDeclaration)
    .filter(({ importKind }) => importKind !== 'type'),
);

function importsOf(file: TypedFile, from: Helper['from']): TSESTree.ImportDeclaration[] {
  return importsIn(file).filter(({ source }) => SCOPES.some((scope) => source.value === `${scope}/${from}`));
}

const specifiersOf = (file: TypedFile, from: Helper['from']): TSESTree.ImportClause[] =>
  importsOf(file, from).flatMap((declaration) => declaration.specifiers);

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
