import { AST_NODE_TYPES as Kind, TSESLint } from '@typescript-eslint/utils';
import type { Node, TypedFile } from '../../internal/context.js';
import type { MethodCall } from '../../internal/method-call.js';
import { isConstant, variableOf } from '../../internal/references.js';
import { arrow, type Rewrite } from '../../internal/rewrite.js';
import { isEvaluatedFirst } from './evaluation-order.js';
import { isEmptyCollection } from './harmless.js';
import { insertionBefore } from './presence.js';

/** `lookUp` as `getOrInsertComputed(map, key, () => value)`, if the statement before inserts a value that is safe to move. */
export function asInsertion(
  file: TypedFile,
  node: Node,
  get: MethodCall,
  lookUp: Rewrite,
): Rewrite | undefined {
  const insertion = insertionBefore(file, get);
  if (!insertion || !isEvaluatedFirst(node, insertion.next) || !isMovable(file, insertion.value))
    return undefined;
  const { statement, value, next } = insertion;
  // Without the `if` between them, a parenthesis would continue a statement that has no semicolon.
  const before = file.source.getTokenBefore(statement)?.value ?? ';';
  if (file.source.getFirstToken(next)?.value === '(' && before !== ';' && before !== '{') return undefined;
  const following = file.source.getTokenAfter(statement, { includeComments: true }) ?? next;
  return {
    ...lookUp,
    helper: { name: 'getOrInsertComputed', from: 'exact-map' },
    args: [...lookUp.args, ', ', ...arrow('', value, file)],
    removed: [statement.range[0], following.range[0]],
  };
}

/**
 * Whether `node` means the same in a callback. That is so for what is written out of literals, empty collections and
 * parameters. Anything else may lose a narrowing there, make an inferred type circular, or deepen a recursion.
 */
function isMovable(file: TypedFile, node: Node | null): boolean {
  switch (node?.type) {
    case Kind.Literal:
      return true;
    case Kind.UnaryExpression:
      return node.argument.type === Kind.Literal;
    case Kind.ArrayExpression:
      return node.elements.every((element) => isMovable(file, element));
    case Kind.ObjectExpression:
      return node.properties.every(
        (each) => each.type === Kind.Property && !each.computed && isMovable(file, each.value),
      );
    case Kind.NewExpression:
      return isEmptyCollection(file, node);
    case Kind.Identifier: {
      const definition = variableOf(file, node)?.defs.at(0);
      const isParameter = definition?.type === TSESLint.Scope.DefinitionType.Parameter;
      return isParameter && isConstant(file, node) && file.typeOf(node) === file.typeOf(definition.name);
    }
    default:
      return false;
  }
}
