import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { typedFile, type Node, type TypedFile } from '../internal/context.js';
import { createRule, type Rule } from '../internal/create-rule.js';
import { asMethodCall } from '../internal/method-call.js';
import { asOurCall } from '../internal/origin.js';
import { nameOf, pathOf, referenceOf, variableOf } from '../internal/references.js';
import { changeOf, type Change } from './no-stale-proof/changes.js';
import { followFlow, type Flow } from './no-stale-proof/flow.js';
import { staleGets } from './no-stale-proof/stale-map-proof.js';
import { staleReads } from './no-stale-proof/stale-narrowing.js';

const rule: Rule<'staleRead'> = createRule({
  name: 'no-stale-proof',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow reads that rely on a check which the same function may have undone',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      staleRead:
        'This relies on the check on line {{checked}}, which the change on line {{changed}} may have undone. Check again after the change.',
    },
  },
  create(context) {
    const file = typedFile(context);
    return followFlow((flow) => {
      const changes = flow.nodes.flatMap((node) => changeOf(node) ?? []);
      const checks = checksIn(file, flow, changes);
      const narrowedBy = new Map(
        checks.flatMap(({ node, subject }) => (subject ? [[node, subject] as const] : [])),
      );
      const reported = new Set<Node>();

      // Checks and changes that are alike are followed together, so the time does not grow with their product.
      for (const alike of grouped(checks, (check) => kindOfCheck(file, check))) {
        const [{ node, subject }] = alike;
        const has = asMethodCall(node, 'has');
        const checkBefore = flow.after(alike, () => false);
        const later = changes.filter((change) => checkBefore.has(change.node));
        for (const group of grouped(later, (change) => kindOfChange(file, change))) {
          const reads = has
            ? staleGets(file, flow, has, group)
            : subject
              ? staleReads(file, flow, subject, group, narrowedBy)
              : [];
          for (const [read, change] of reads.filter(([each]) => !reported.has(each))) {
            reported.add(read);
            const data = {
              checked: checkBefore.get(change.node)?.node.loc.start.line,
              changed: change.node.loc.start.line,
            };
            context.report({ node: read, messageId: 'staleRead', data });
          }
        }
      }
    });
  },
});

export default rule;

/** A call with a type predicate, and the argument that it narrows. A `has` may narrow its map instead. */
interface Check {
  node: Node;
  subject: Node | undefined;
}

/** The calls of ours that are handed a variable which the function also changes. Names are compared first, as that is cheap. */
function checksIn(file: TypedFile, flow: Flow, changes: Change[]): Check[] {
  const rootOf = (node: Node): string | undefined => {
    const reference = referenceOf(node);
    return reference && nameOf(reference);
  };
  const changed = new Set(changes.flatMap(({ target }) => rootOf(target) ?? []));
  const isChanged = (node: Node | undefined): boolean => changed.has((node && rootOf(node)) ?? '');
  return flow.nodes
    .filter((node) => node.type === Kind.CallExpression)
    .filter((call) => call.arguments.some(isChanged) || isChanged(asMethodCall(call, 'has')?.receiver))
    .flatMap((check) => {
      const predicate = asOurCall(file, check)?.predicate;
      if (!predicate) return [];
      const position = predicate.parameterIndex;
      return { node: check, subject: position === undefined ? undefined : check.arguments.at(position) };
    });
}

/** What an expression stands for: its text, and where its variable is declared. */
function identityOf(file: TypedFile, node: Node | undefined): string {
  const root = node && referenceOf(node)?.root;
  const declared = root && variableOf(file, root)?.identifiers.at(0)?.range[0];
  return node ? `${pathOf(node) ?? file.source.getText(node)}@${declared ?? ''}` : '';
}

function kindOfCheck(file: TypedFile, { node, subject }: Check): string {
  const has = asMethodCall(node, 'has');
  const parts = has ? [has.receiver, has.args.at(0)] : [subject];
  return parts.map((part) => `${identityOf(file, part)}:${typeTextOf(file, part)}`).join();
}

function kindOfChange(file: TypedFile, change: Change): string {
  const detail =
    change.does === 'remove'
      ? identityOf(file, change.key)
      : change.does === 'assign'
        ? typeTextOf(file, change.value)
        : '';
  return [change.does, identityOf(file, change.target), detail].join();
}

const typeTextOf = (file: TypedFile, node: Node | undefined): string =>
  node ? file.checker.typeToString(file.typeOf(node)) : '';

function grouped<Item>(items: Item[], kindOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const kind = kindOf(item);
    if (!groups.get(kind)?.push(item)) groups.set(kind, [item]);
  }
  return [...groups.values()];
}
