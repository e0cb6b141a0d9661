import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';

/** The nodes directly inside `node`. */
export function childrenOf({ source }: TypedFile, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  // The parser of a Vue or Svelte file may list no keys for a node of its own.
  const keys = source.visitorKeys[node.type] as readonly string[] | undefined;
  return (keys ?? []).flatMap((key) => fields[key]).filter((child) => child != null);
}

/** `node` and everything inside it. */
export function nodesIn(file: TypedFile, node: Node): Node[] {
  return [node, ...childrenOf(file, node).flatMap((child) => nodesIn(file, child))];
}

/** The nodes around `node`, the nearest first. */
export function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The statement that `node` is, or is in. */
export const statementOf = (node: Node): Node =>
  !node.parent || holdsStatements(node.parent) ? node : statementOf(node.parent);

/** Whether the statement leaves its block. */
export const isExit = ({ type }: Node): boolean =>
  [Kind.ReturnStatement, Kind.ThrowStatement, Kind.ContinueStatement, Kind.BreakStatement].includes(type);

/** The statements of a block, or the one statement that stands in its place. */
export function statementsOf(node: TSESTree.Statement): TSESTree.Statement[] {
  return node.type === Kind.BlockStatement ? node.body : [node];
}

export const contains = (outer: Pick<Node, 'range'>, inner: Pick<Node, 'range'>): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

export const isPattern = ({ type }: Node): boolean =>
  type === Kind.ObjectPattern || type === Kind.ArrayPattern;

export const isNegation = (node: Node): node is TSESTree.UnaryExpression =>
  node.type === Kind.UnaryExpression && node.operator === '!';

/** The line end that new lines of the file should have. */
export const lineEndOf = cached(({ source }: TypedFile): string =>
  source.text.includes('\r\n') ? '\r\n' : '\n',
);

/** Whether the node is the `<script>` of a Svelte file. */
const isScriptElement = ({ type }: { type: string }): boolean => type === 'SvelteScriptElement';

/** The statements at the top level of the file. In a Svelte file, they are inside its `<script>` elements. */
export const topLevelOf = cached(({ source: { ast } }: TypedFile): Node[] =>
  ast.body.flatMap((node) =>
    isScriptElement(node) ? (node as TSESTree.BlockStatement).body : /^Svelte/.test(node.type) ? [] : node,
  ),
);

export const holdsStatements = ({ type }: Node): boolean =>
  type === Kind.BlockStatement ||
  type === Kind.Program ||
  type === Kind.SwitchCase ||
  type === Kind.StaticBlock ||
  type === Kind.TSModuleBlock ||
  isScriptElement({ type });

export type AnyFunction =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

export function enclosingFunction({ parent }: Node): AnyFunction | undefined {
  return !parent || ASTUtils.isFunction(parent) ? (parent ?? undefined) : enclosingFunction(parent);
}
