import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';

/** An expression on one line, without the assertions along its chain, or the checks that have replaced them. */
export function plainText(file: TypedFile, node: Node): string {
  if (isCast(node) || node.type === Kind.TSNonNullExpression || node.type === Kind.ChainExpression)
    return plainText(file, node.expression);
  if (node.type === Kind.MemberExpression) {
    const key = plainText(file, node.property);
    return plainText(file, node.object) + (node.computed ? `[${key}]` : `.${key}`);
  }
  if (node.type !== Kind.CallExpression) return file.source.getText(node).replace(/\s+/g, ' ');
  const [callee, ...args] = [node.callee, ...node.arguments].map((part) => plainText(file, part));
  return /^(orThrow|ensure)$/.test(callee) && args.length > 0 ? args[0] : `${callee}(${args.join(', ')})`;
}
