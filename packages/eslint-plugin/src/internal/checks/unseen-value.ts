import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../context.js';
import { isEverReassigned, variableOf } from '../references.js';
import { contains, isExit, nodesIn, statementOf } from '../tree.js';
import { mayBe, NULLISH } from '../type-queries.js';
import { isTested, isWritten } from '../usage.js';
import { mentionsOf, scopeOf } from './mentions.js';

/**
 * Whether the compiler may believe that `value` has no value, as when only a callback assigns it. A `!` then makes it
 * forget that belief and use the declared type, and a call does not.
 */
export function mayHaveUnseenValue(file: TypedFile, value: Node): boolean {
  return mayBeUnassigned(file, value) || mayBeNarrowedToNothing(file, value);
}

/** "Variable is used before being assigned". */
function mayBeUnassigned(file: TypedFile, value: Node): boolean {
  const declaration = value.type === Kind.Identifier ? variableOf(file, value)?.defs.at(0)?.node : undefined;
  if (declaration?.type !== Kind.VariableDeclarator) return false;
  return startsEmpty(declaration) && !mayBe(file.typeOf(declaration.id), ts.TypeFlags.Undefined);
}

/** The compiler cannot be asked what it would believe without the `!`. So the last assignment or test before it decides. */
function mayBeNarrowedToNothing(file: TypedFile, value: Node): boolean {
  if (!mayBe(file.typeOf(value), NULLISH)) return false;
  // What is known of a constant still holds inside a callback.
  const variable = value.type === Kind.Identifier ? variableOf(file, value) : null;
  const scope = variable && !isEverReassigned(variable) ? variable.scope.block : scopeOf(file, value);
  const last = mentionsOf(file, value, scope)
    .filter(
      (mention) =>
        mention.range[0] < value.range[0] &&
        (isDeclared(mention) || isWritten(mention) || (isTested(mention) && decides(file, mention, value))) &&
        contains(scopeOf(file, mention), value),
    )
    .at(-1);
  if (!last) return false;
  const { parent } = last;
  if (parent?.type === Kind.VariableDeclarator)
    return parent.init ? isNothing(file, parent.init) : startsEmpty(parent);
  return parent?.type === Kind.AssignmentExpression ? isNothing(file, parent.right) : isTested(last);
}

/** Whether a variable is declared without a value. The variable of a loop gets one, and so does a `declare`. */
const startsEmpty = ({ init, parent }: TSESTree.VariableDeclarator): boolean =>
  !init && !parent.declare && !ASTUtils.isLoop(parent.parent);

const isDeclared = (name: Node): boolean =>
  name.parent?.type === Kind.VariableDeclarator && name.parent.id === name;

const isNothing = (file: TypedFile, node: Node): boolean =>
  unionConstituents(file.typeOf(node)).every((member) => mayBe(member, NULLISH));

/** Whether `test` may decide if `use` is reached: its statement holds `use`, or can leave the block. */
function decides(file: TypedFile, test: Node, use: Node): boolean {
  const statement = statementOf(test);
  return contains(statement, use) || nodesIn(file, statement).some(isExit);
}
