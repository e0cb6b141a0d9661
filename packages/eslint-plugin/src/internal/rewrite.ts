import {
  AST_NODE_TYPES as Kind,
  AST_TOKEN_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { quoted } from './import-edits.js';
import { plainText } from './plain-text.js';
import { bind, type Binding, type Helper } from './imports.js';
import { contains, holdsStatements, lineEndOf } from './tree.js';

/** A piece of new code: text, an expression of the old code that is kept as written, or another function of the helper's package. */
export type Piece = string | Node | { imported: string };

/** A call of a helper that takes the place of an expression. */
export interface Rewrite {
  replaced: Node;
  helper: Helper;
  /** The pieces between the parentheses. */
  args: Piece[];
  /** The statement before that of `replaced`, which the call makes needless, and where the next one starts. */
  removed?: TSESTree.Range;
  /** A change elsewhere that belongs to this one. */
  also?: TSESLint.RuleFix | undefined;
}

/** The functions that `rewrite` calls, and that are not yet imported. */
export function missingImports(file: TypedFile, { replaced, helper, args }: Rewrite): Helper[] {
  const { isImported } = bind(file, helper.from, replaced);
  const others = args.flatMap((piece) =>
    typeof piece === 'string' || 'type' in piece ? [] : piece.imported,
  );
  return [helper.name, ...others]
    .filter((name) => !isImported(name))
    .map((name) => ({ name, from: helper.from }));
}

/** The edits that make the change, but for its imports. No comment is lost. */
export function editsFor(file: TypedFile, rewrite: Rewrite): TSESLint.RuleFix[] {
  const { replaced, helper, args, removed, also } = rewrite;
  const pieces = args.filter((piece) => typeof piece !== 'string');
  const binding = bind(file, helper.from, replaced);

  const range = withNeedlessParentheses(file, replaced);
  const comments = [removed, range]
    .flatMap((part) => (part ? commentsIn(file, part) : []))
    .filter((comment) => !pieces.some((piece) => 'type' in piece && contains(piece, comment)));
  const call = `${binding.callee(helper.name)}(${print(file, binding, args, comments)})`;

  const text =
    isConstructed(replaced) && !ASTUtils.isParenthesized(replaced, file.source) ? `(${call})` : call;
  const space = /[\w$]/.test(file.source.text.charAt(range[0] - 1)) ? ' ' : '';
  const code = [{ range, text: space + text }, removed && { range: removed, text: '' }, also];
  return code.filter((edit) => edit !== undefined);
}

function commentsIn({ source }: TypedFile, range: TSESTree.Range): TSESTree.Comment[] {
  return source.getTokens({ range } as Node, { includeComments: true }).filter(ASTUtils.isCommentToken);
}

/** The pieces as text. Each comment goes before the first kept piece that followed it, or else last. */
function print(file: TypedFile, { callee }: Binding, pieces: Piece[], comments: TSESTree.Comment[]): string {
  const { source } = file;
  let waiting = comments;
  const takeBefore = (position: number): string => {
    const taken = waiting.filter(({ range }) => range[0] < position);
    waiting = waiting.slice(taken.length);
    return taken
      .map((each) => source.getText(each) + (each.type === AST_TOKEN_TYPES.Line ? lineEndOf(file) : ' '))
      .join('');
  };
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (!('type' in piece)) return callee(piece.imported);
    const text = source.getText(piece);
    return takeBefore(piece.range[0]) + (piece.type === Kind.SequenceExpression ? `(${text})` : text);
  });
  const rest = takeBefore(Infinity);
  return texts.join('') + (rest && ` ${rest.replace(/ $/, '')}`);
}

/** The range of `node`, with the parentheses that a cast needs before `.name` and a call does not. */
function withNeedlessParentheses({ source }: TypedFile, node: Node): TSESTree.Range {
  const before = source.getTokenBefore(node);
  const after = source.getTokenAfter(node);
  const isReceiver = node.parent?.type === Kind.MemberExpression && node.parent.object === node;
  if (!isReceiver || isConstructed(node) || !before || !after || !ASTUtils.isParenthesized(node, source))
    return node.range;
  return [before.range[0], after.range[1]];
}

/** Whether `node` starts what a `new` constructs. Without parentheses, a call there would be taken for the arguments of `new`. */
function isConstructed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === Kind.NewExpression) return parent.callee === node;
  const isArgument =
    parent?.type === Kind.CallExpression ||
    (parent?.type === Kind.MemberExpression && parent.object !== node);
  return parent !== undefined && !isArgument && !holdsStatements(parent) && isConstructed(parent);
}

/** The label for a check of `value`, as a last argument, if the settings ask for one. */
export function labelFor(file: TypedFile, value: Node): Piece[] {
  if (!file.settings.labels) return [];
  const text = Array.from(plainText(file, value));
  return [`, ${quoted(file, text.length > 60 ? `${text.slice(0, 57).join('')}...` : text.join(''))}`];
}

/** `(parameters) => body`. */
export function arrow(parameters: string, body: Node, { source }: TypedFile): Piece[] {
  const startsWithBrace = source.getFirstToken(body)?.value === '{';
  return startsWithBrace ? [`(${parameters}) => (`, body, ')'] : [`(${parameters}) => `, body];
}
