import { AST_NODE_TYPES as Kind, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Node, TypedFile } from './context.js';
import { lineEndOf } from './tree.js';

/** A function that a rule may write a call of. */
export interface Helper {
  name: string;
  from: 'exact-map' | 'guards' | 'record-from-array';
}

/** How to call a helper at some place: by what name, and after which edit of the imports. */
interface Binding {
  callee: string;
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

/** Whether the file compiles with an import of `helper`: it is a module, and the package is installed. */
export function canImport(file: TypedFile, helper: Helper): boolean {
  if (importsOf(file, helper).length > 0) return true;
  const source = file.toCompilerNode(file.source.ast).getSourceFile();
  const options = file.program.getCompilerOptions();
  const format = source.impliedNodeFormat;
  if (!ts.isExternalModule(source) || (options.verbatimModuleSyntax && format === ts.ModuleKind.CommonJS))
    return false;
  const name = moduleOf(file, helper);
  const found = ts.resolveModuleName(name, source.fileName, options, ts.sys, undefined, undefined, format);
  return found.resolvedModule !== undefined;
}

/** Gives `helper` a name at `place`. It uses an import that is there, adds to one, or writes one. */
export function bind(file: TypedFile, fixer: TSESLint.RuleFixer, helper: Helper, place: Node): Binding {
  const specifiers = importsOf(file, helper).flatMap((declaration) => declaration.specifiers);
  for (const specifier of specifiers) {
    const { name } = specifier.local;
    const isShadowed = ASTUtils.findVariable(file.source.getScope(place), name)?.defs[0]?.node !== specifier;
    if (isShadowed) continue;
    if (specifier.type === Kind.ImportNamespaceSpecifier)
      return { callee: `${name}.${helper.name}`, edits: [] };
    if (importsValue(specifier, helper.name)) return { callee: name, edits: [] };
  }

  const callee = freeName(file, helper.name);
  const text = callee === helper.name ? callee : `${helper.name} as ${callee}`;
  const named = specifiers.filter((specifier) => specifier.type === Kind.ImportSpecifier);
  const next = named.find(({ imported }) => file.source.getText(imported).localeCompare(helper.name) > 0);
  const last = named.at(-1);
  if (next) return { callee, edits: [fixer.insertTextBefore(next, `${text}, `)] };
  if (last) return { callee, edits: [fixer.insertTextAfter(last, `, ${text}`)] };
  return { callee, edits: [newImport(file, fixer, text, moduleOf(file, helper))] };
}

function importsOf({ source }: TypedFile, { from }: Helper): TSESTree.ImportDeclaration[] {
  return source.ast.body
    .filter((statement) => statement.type === Kind.ImportDeclaration)
    .filter(({ importKind }) => importKind !== 'type')
    .filter((declaration) => SCOPES.some((scope) => declaration.source.value === `${scope}/${from}`));
}

function importsValue(specifier: TSESTree.ImportClause, name: string): boolean {
  if (specifier.type !== Kind.ImportSpecifier || specifier.importKind === 'type') return false;
  const { imported } = specifier;
  return (imported.type === Kind.Identifier ? imported.name : imported.value) === name;
}

/** `wanted`, with a number after it if the file declares that name anywhere, or uses a global of that name. */
function freeName({ source }: TypedFile, wanted: string): string {
  const scopes = source.scopeManager?.scopes ?? [];
  const isTaken = (name: string): boolean =>
    scopes.some(
      (scope) => scope.set.has(name) || scope.references.some((use) => use.identifier.name === name),
    );
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

/** It goes before the other imports, so that it is loaded even when they import this file in turn. */
function newImport(
  file: TypedFile,
  fixer: TSESLint.RuleFixer,
  names: string,
  from: string,
): TSESLint.RuleFix {
  const { ast } = file.source;
  const [first] = ast.body.filter((statement) => !('directive' in statement && statement.directive));
  const model = ast.body.find((statement) => statement.type === Kind.ImportDeclaration);
  const quote = model?.source.raw[0] ?? "'";
  const semicolon = model && !file.source.getText(model).endsWith(';') ? '' : ';';
  const lineEnd = lineEndOf(file);
  const line = `import { ${names} } from ${quote}${from}${quote}${semicolon}${lineEnd}`;
  return fixer.insertTextBefore(startOf(file, first), first === model ? line : line + lineEnd);
}

const ABOUT_NEXT_LINE = /-next-line|@ts-(expect-error|ignore)|-ignore\b/;
const ABOUT_FILE =
  /^[/!]|@(ts-nocheck|jsx|license|file|module|packageDoc)|-environment|copyright|eslint-disable\s/i;

/** Where `statement` starts, with the comments directly above it that are about it and not about the file. */
function startOf({ source }: TypedFile, statement: Node): Node | TSESTree.Token {
  // A decorator before `export` lies outside the statement's range.
  const declaration = 'declaration' in statement ? statement.declaration : undefined;
  const decorator = declaration && 'decorators' in declaration ? declaration.decorators.at(0) : undefined;
  let start: Node | TSESTree.Token =
    decorator && decorator.range[0] < statement.range[0] ? decorator : statement;

  for (const comment of source.getCommentsBefore(start).reverse()) {
    const isShebang = source.text.startsWith('#!', comment.range[0]);
    const isOwn =
      statement.type === Kind.ImportDeclaration
        ? ABOUT_NEXT_LINE.test(comment.value)
        : !ABOUT_FILE.test(comment.value);
    const endsEarlierLine = source.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line;
    if (isShebang || !isOwn || endsEarlierLine || comment.loc.end.line < start.loc.start.line - 1) break;
    start = comment;
  }
  return start;
}
