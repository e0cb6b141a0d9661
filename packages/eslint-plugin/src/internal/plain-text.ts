import { AST_NODE_TYPES as Kind, ASTUtils } from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { childrenOf } from './tree.js';
import { unwrapped } from './usage.js';

/** An expression on one line, as it would be written without its assertions or the checks that have replaced them. */
export function plainText(file: TypedFile, expression: Node): string {
  const node = unwrapped(expression);
  const text = (part: Node): string => plainText(file, part);
  if (node.type === Kind.Identifier) return node.name;
  if (node.type === Kind.MemberExpression) {
    const needsParentheses =
      node.object === unwrapped(node.object) && ASTUtils.isParenthesized(node.object, file.source);
    const object = needsParentheses ? `(${text(node.object)})` : text(node.object);
    return node.computed ? `${object}[${text(node.property)}]` : `${object}.${text(node.property)}`;
  }
  if (node.type !== Kind.CallExpression) return textAround(file, node);
  const [callee, ...args] = [node.callee, ...node.arguments].map(text);
  // An import may have a number after its name, or a namespace before it.
  if (/\b(orThrow|ensure|toError)\d*$/.test(callee) && args.length > 0) return args[0];
  if (/\bgetOrThrow\d*$/.test(callee) && args.length > 1) return `${args[0]}.get(${args[1]})`;
  return `${callee}(${args.join(', ')})`;
}

/** The source text of `node`, with the plain text of each part in it. */
function textAround(file: TypedFile, node: Node): string {
  let [text, from] = ['', node.range[0]];
  for (const part of childrenOf(file, node).sort((left, right) => left.range[0] - right.range[0])) {
    // A shorthand property has two parts in one place.
    if (part.range[0] < from) continue;
    text += file.source.text.slice(from, part.range[0]) + plainText(file, part);
    from = part.range[1];
  }
  return (text + file.source.text.slice(from, node.range[1])).replace(/\s+/g, ' ');
}
