import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { cached } from '../cached.js';
import { isCast, type Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { plainText } from '../plain-text.js';
import { referenceOf } from '../references.js';
import { contains, enclosingFunction, isExit, nodesIn, statementsOf } from '../tree.js';
import { allowsForAbsence, holderOf, isInspected, isTested } from '../usage.js';

/** Whether the function tests the asserted value, or after a cast a field such as its tag, other than to guard this use. */
export function isDoubted(file: TypedFile, assertion: Assertion): boolean {
  const owner = enclosingFunction(assertion);
  if (allowsForAbsence(file, assertion) || owner?.returnType?.typeAnnotation.type === Kind.TSTypePredicate)
    return true;
  const tests = testsIn(file)(owner ?? file.source.ast);
  const text = plainText(file, assertion);
  const holder = holderOf(file, assertion)?.name;
  const names = isCast(assertion) ? [text, `${text}.`, holder, holder && `${holder}.`] : [text];
  return names.some((name) => tests.get(name)?.some((test) => !guards(test, assertion)));
}

/** What a function tests, by its text. A test of `figure.kind` is also listed under `figure.`. */
const testsIn = cached((file: TypedFile) =>
  cached((scope: Node) => {
    const tests = new Map<string | undefined, Node[]>();
    const add = (name: string, test: Node): unknown => tests.get(name)?.push(test) ?? tests.set(name, [test]);
    for (const node of nodesIn(file, scope)) {
      const isValue =
        node.type === Kind.CallExpression || node.type === Kind.MemberExpression || referenceOf(node);
      if (!isValue || !(isTested(node) || isInspected(file, node))) continue;
      add(plainText(file, node), node);
      if (node.type === Kind.MemberExpression) add(`${plainText(file, node.object)}.`, node);
    }
    return tests;
  }),
);

/** Whether `test` decides if `use` is reached: `use` is in one of its branches, or follows an `if` that leaves. */
function guards(test: Node, use: Node): boolean {
  if (test.range[1] > use.range[0]) return contains(test, use);
  let decider = test;
  while (decider.parent && !contains(decider, use) && !decider.type.endsWith('Statement'))
    decider = decider.parent;
  if (contains(decider, use))
    return 'test' in decider || 'discriminant' in decider || decider.type === Kind.LogicalExpression;
  return (
    decider.type === Kind.IfStatement &&
    contains(decider.parent, use) &&
    statementsOf(decider.consequent).some(isExit)
  );
}
