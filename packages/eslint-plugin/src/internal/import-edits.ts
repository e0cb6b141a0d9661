import {
  AST_NODE_TYPES as Kind,
  AST_TOKEN_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';
import { lineEndOf, topLevelOf } from './tree.js';

// Where a new import goes. It never comes between a comment and the line that the comment is about.

/** The edit that puts `text` at `position`. */
export const insertAt = (position: number, text: string): TSESLint.RuleFix => ({
  range: [position, position],
  text,
});

/** Adds `names` to an import that has these `specifiers`, if there are any. */
export function importBeside(
  { source }: TypedFile,
  names: string,
  specifiers: TSESTree.ImportSpecifier[],
): TSESLint.RuleFix | undefined {
  const next = specifiers.find(({ imported }) => source.getText(imported).localeCompare(names) > 0);
  const beside = next ?? specifiers.at(-1);
  if (!beside) return undefined;
  const brace = source.getFirstToken(beside.parent, ASTUtils.isOpeningBraceToken);
  if (brace && source.getCommentsInside(beside.parent).length > 0)
    return insertAt(brace.range[1], ` ${names},`);
  return next ? insertAt(next.range[0], `${names}, `) : insertAt(beside.range[1], `, ${names}`);
}

/** The place and the style of a new import. It goes first, so that it is loaded even when the others import this file in turn. */
const layoutOf = cached((file: TypedFile) => {
  const statements = topLevelOf(file);
  const [first] = statements.filter((statement) => !('directive' in statement && statement.directive));
  const model = statements.find((statement) => statement.type === Kind.ImportDeclaration);
  const semicolon = model && !file.source.getText(model).endsWith(';') ? '' : ';';
  const { range, loc } = startOf(file, first);
  // Inside a `<script>`, the statements may be indented.
  const indent = /^\s*$/.exec(file.source.lines[loc.start.line - 1].slice(0, loc.start.column))?.[0] ?? '';
  return {
    position: range[0],
    quote: model?.source.raw[0] ?? "'",
    ending: semicolon + lineEndOf(file).repeat(first === model ? 1 : 2) + indent,
  };
});

/** `text` as a string literal, in the quotes that the file's imports have. */
export function quoted(file: TypedFile, text: string): string {
  const { quote } = layoutOf(file);
  return (
    quote + text.replace(/['"\\]/g, (each) => (each === quote || each === '\\' ? `\\${each}` : each)) + quote
  );
}

/** Writes an import of `names`. */
export function newImport(file: TypedFile, names: string, from: string): TSESLint.RuleFix {
  const { position, ending } = layoutOf(file);
  return insertAt(position, `import { ${names} } from ${quoted(file, from)}${ending}`);
}

const ABOUT_NEXT_LINE = /-next-line|@ts-(expect-error|ignore)|-ignore(?![\w-])/;
const ABOUT_FILE =
  /^[/!]|^\s*@|@(ts-nocheck|jsx|file|module|packageDoc|format|preserve)|-(environment|ignore-(all|file)|disable(?!-))|copyright|licen[sc]e|generated|do not edit/i;

/** Where `statement` starts, with the comments directly above it that are about it and not about the file. */
function startOf({ source }: TypedFile, statement: Node): Node | TSESTree.Token {
  // A decorator before `export` lies outside the statement's range.
  const declaration = 'declaration' in statement ? statement.declaration : undefined;
  const decorator = declaration && 'decorators' in declaration ? declaration.decorators.at(0) : undefined;
  let start: Node | TSESTree.Token =
    decorator && decorator.range[0] < statement.range[0] ? decorator : statement;

  for (const comment of source.getCommentsBefore(start).reverse()) {
    const isShebang = source.text.startsWith('#!', comment.range[0]);
    const endsEarlierLine = source.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line;
    const isAdjacent = comment.loc.end.line >= start.loc.start.line - 1;
    // Nobody documents an import, so a doc comment above one is about the file.
    const isDocComment = comment.type === AST_TOKEN_TYPES.Block && comment.value.startsWith('*');
    const isAboutFile =
      ABOUT_FILE.test(comment.value) || (isDocComment && statement.type === Kind.ImportDeclaration);
    const isOwn = ABOUT_NEXT_LINE.test(comment.value) || (isAdjacent && !isAboutFile);
    if (isShebang || endsEarlierLine || !isOwn) break;
    start = comment;
  }
  return start;
}
