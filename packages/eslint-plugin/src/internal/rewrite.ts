import {
  AST_NODE_TYPES as Kind,
  AST_TOKEN_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { bind, type Helper } from './imports.js';
import { contains, lineEndOf } from './tree.js';

/** A piece of new code: text, or an expression of the old code that is kept as written. */
export type Piece = string | Node;

/** A call of a helper that takes the place of an expression. */
export interface Rewrite {
  replaced: Node;
  helper: Helper;
  /** The pieces between the parentheses. */
  args: Piece[];
  /** The pieces after them. With any, the whole is put in parentheses of its own. */
  after?: Piece[];
  /** The statement before that of `replaced`, which the call makes needless, and where the next one starts. */
  removed?: TSESTree.Range;
}

/** The fix that makes the change, with the import that it needs. No comment is lost. */
export function fixFor(file: TypedFile, rewrite: Rewrite): TSESLint.ReportFixFunction {
  return (fixer) => {
    const { replaced, helper, args, after = [], removed } = rewrite;
    const { callee, edits } = bind(file, fixer, helper, replaced);
    const range = after.length > 0 ? replaced.range : withNeedlessParentheses(file, replaced);
    const kept = [...args, ...after].filter((piece) => typeof piece !== 'string');
    const comments = file.source
      .getAllComments()
      .filter((comment) => [range, removed].some((part) => part && contains({ range: part }, comment)))
      .filter((comment) => !kept.some((node) => contains(node, comment)));

    const call = `${callee}(${print(file, args, comments)})${print(file, after, [])}`;
    const text = after.length > 0 && !standsAlone(file, replaced) ? `(${call})` : call;
    const space = /[\w$]/.test(file.source.text.charAt(range[0] - 1)) ? ' ' : '';
    return [
      ...edits,
      ...(removed ? [fixer.removeRange(removed)] : []),
      fixer.replaceTextRange(range, space + text),
    ];
  };
}

/** The pieces as text. Each comment goes before the first kept piece that followed it, or else last. */
function print(file: TypedFile, pieces: Piece[], comments: TSESTree.Comment[]): string {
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

/** In `new (a as B).C()`, the parentheses keep a call from being taken for the arguments of `new`. */
function isConstructed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === Kind.NewExpression) return parent.callee === node;
  return parent?.type === Kind.MemberExpression && isConstructed(parent);
}

/** Whether any expression, whatever its precedence, can stand where `node` does. */
function standsAlone({ source }: TypedFile, node: Node): boolean {
  const loose = [Kind.VariableDeclarator, Kind.ReturnStatement, Kind.ArrowFunctionExpression, Kind.Property];
  return (
    (node.parent !== undefined && loose.includes(node.parent.type)) || ASTUtils.isParenthesized(node, source)
  );
}

/** `(parameters) => body`. */
export function arrow(parameters: string, body: Node, { source }: TypedFile): Piece[] {
  const startsWithBrace = source.getFirstToken(body)?.value === '{';
  return startsWithBrace ? [`(${parameters}) => (`, body, ')'] : [`(${parameters}) => `, body];
}
