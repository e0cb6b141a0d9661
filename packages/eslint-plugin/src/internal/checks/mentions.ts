import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { cached } from '../cached.js';
import type { Node, TypedFile } from '../context.js';
import { plainText } from '../plain-text.js';
import { enclosingFunction, nodesIn } from '../tree.js';

/** The function around `node`, or else its file. */
export const scopeOf = (file: TypedFile, node: Node): Node => enclosingFunction(node) ?? file.source.ast;

const mentionsIn = cached((file: TypedFile) =>
  cached((scope: Node) => {
    const mentions = new Map<string, Node[]>();
    for (const node of nodesIn(file, scope)) {
      if (node.type !== Kind.Identifier && node.type !== Kind.MemberExpression) continue;
      const text = plainText(file, node);
      if (!mentions.get(text)?.push(node)) mentions.set(text, [node]);
    }
    for (const nodes of mentions.values()) nodes.sort((left, right) => left.range[0] - right.range[0]);
    return mentions;
  }),
);

/** Each place in `scope` that spells the variable or property `node`, from first to last. */
export const mentionsOf = (file: TypedFile, node: Node, scope: Node = scopeOf(file, node)): Node[] =>
  mentionsIn(file)(scope).get(plainText(file, node)) ?? [];

/** Whether the function spells `node` again after the start of `place`. */
export const isUsedAfter = (file: TypedFile, node: Node, place: Node): boolean =>
  (mentionsOf(file, node).at(-1)?.range[0] ?? 0) > place.range[0];
