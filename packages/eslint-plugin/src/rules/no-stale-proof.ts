import { AST_NODE_TYPES as Kind, type TSESTree } from '@typescript-eslint/utils';
import { changeOf, type Change } from '../internal/changes.js';
import { typedFile, type Node, type Rule, type TypedFile } from '../internal/context.js';
import { followFlow, type Flow } from '../internal/flow.js';
import { asMethodCall } from '../internal/method-call.js';
import { asOurCall } from '../internal/origin.js';
import { referenceOf } from '../internal/references.js';
import { staleGets } from '../internal/stale-map-proof.js';
import { staleReads, type Narrowing } from '../internal/stale-narrowing.js';

const rule: Rule<'stale'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow reads that rely on a check which the same function may have undone' },
    schema: [],
    messages: {
      stale:
        'This relies on the check on line {{checked}}, which the change on line {{changed}} may have undone. Check again after the change.',
    },
  },
  create(context) {
    const file = typedFile(context);
    return followFlow((flow) => {
      const changes = flow.nodes.flatMap((node) => changeOf(node) ?? []);
      const checks = checksIn(file, flow, changes);
      const narrowings = checks.flatMap((check) => narrowingOf(file, check) ?? []);
      const reported = new Set<Node>();

      for (const check of checks) {
        const has = asMethodCall(check, 'has');
        const narrowing = narrowings.find((each) => each.check === check);
        const later = flow.after(check, () => false);
        for (const change of changes.filter(({ node }) => later.has(node))) {
          const gets = has ? staleGets(file, flow, has, change) : [];
          const reads = narrowing && !has ? staleReads(file, flow, narrowing, change, narrowings) : [];
          const data = { checked: check.loc.start.line, changed: change.node.loc.start.line };
          for (const node of [...gets, ...reads].filter((each) => !reported.has(each))) {
            reported.add(node);
            context.report({ node, messageId: 'stale', data });
          }
        }
      }
    });
  },
};

export default rule;

/** The calls of ours that are handed a variable which the function also changes. Names are compared first, as that is cheap. */
function checksIn(file: TypedFile, flow: Flow, changes: Change[]): TSESTree.CallExpression[] {
  const rootOf = (node: Node): string | undefined => {
    const root = referenceOf(node)?.root;
    return root && file.source.getText(root);
  };
  const changed = new Set(changes.flatMap(({ target }) => rootOf(target) ?? []));
  const isChanged = (node: Node | undefined): boolean => changed.has((node && rootOf(node)) ?? '');
  return flow.nodes
    .filter((node) => node.type === Kind.CallExpression)
    .filter((call) => call.arguments.some(isChanged) || isChanged(asMethodCall(call, 'has')?.receiver))
    .filter((call) => {
      const ours = asOurCall(file, call);
      return ours && file.checker.getTypePredicateOfSignature(ours.signature);
    });
}

function narrowingOf(file: TypedFile, check: TSESTree.CallExpression): Narrowing | undefined {
  const ours = asOurCall(file, check);
  const position = ours && file.checker.getTypePredicateOfSignature(ours.signature)?.parameterIndex;
  const subject = position === undefined ? undefined : check.arguments.at(position);
  return subject && { check, subject };
}
