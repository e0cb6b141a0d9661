import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import { changeOf, type Change } from '../internal/changes.js';
import { typedFile, type Node, type Rule, type TypedFile } from '../internal/context.js';
import { followFlow, type Flow } from '../internal/flow.js';
import { asMethodCall } from '../internal/method-call.js';
import { asOurCall } from '../internal/origin.js';
import { referenceOf } from '../internal/references.js';
import { staleGets } from '../internal/stale-map-proof.js';
import { staleReads } from '../internal/stale-narrowing.js';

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
      const narrowings = checks.flatMap(({ check, subject }) => (subject ? { check, subject } : []));
      const reported = new Set<Node>();

      for (const { check, subject } of checks) {
        const has = asMethodCall(check, 'has');
        const later = flow.after(check, () => false);
        for (const change of changes.filter(({ node }) => later.has(node))) {
          const gets = has ? staleGets(file, flow, has, change) : [];
          const reads = subject && !has ? staleReads(file, flow, subject, change, narrowings) : [];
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

/** A call with a type predicate, and the argument that it narrows. A `has` may narrow its map instead. */
interface Check {
  check: Node;
  subject: Node | undefined;
}

/** The calls of ours that are handed a variable which the function also changes. Names are compared first, as that is cheap. */
function checksIn(file: TypedFile, flow: Flow, changes: Change[]): Check[] {
  const rootOf = (node: Node): string | undefined => {
    const root = referenceOf(node)?.root;
    return root && file.source.getText(root);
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
      return { check, subject: position === undefined ? undefined : check.arguments.at(position) };
    });
}
