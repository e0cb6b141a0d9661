import { each } from '../each.js';

// Calls on types the size of an application's: a union whose members have 29 fields each.

/** How many calls each workload makes. */
export const calls = 20;

/** The imports of a workload, and its call for the member `n` of a union of `members`. */
type Workload = [imports: string, call: (n: number, members: number) => string];

const guards = "import { hasPresent, hasProp, hasTag, withTag } from '@exactkit/guards';";
const records = "import { groupBy, keyBy } from '@exactkit/record-from-array';";

export const ours = {
  hasTag: [guards, (n) => `(node: Node) => (hasTag(node, 'type', 't${n}') ? node.own${n} : 0)`],
  'hasTag, generic': [
    guards,
    (n) =>
      `<Item extends Node>(items: Item[]) => items.filter((item) => hasTag(item, 'type', 't${n}', 't${n + 1}')).map((item) => item.id)`,
  ],
  withTag: [
    guards,
    (n) => `(nodes: Node[]) => nodes.filter(withTag('type', 't${n}')).map((node) => node.own${n})`,
  ],
  hasProp: [guards, (n) => `(node: Node) => (hasProp(node, 'own${n}') ? node.own${n} : 0)`],
  hasPresent: [guards, (n) => `(node: Node) => (hasPresent(node, 'frame') ? node.frame.length : ${n})`],
  keyBy: [records, (n) => `(nodes: Node[]) => keyBy(nodes, 'id').k${n}?.id`],
  groupBy: [records, (n) => `(nodes: Node[]) => groupBy(nodes, 'type').t${n}?.[0].own${n}`],
  matchBy: [
    "import { matchBy } from '@exactkit/exhaustive';",
    (n, members) =>
      `(node: Node) => matchBy(node, 'type', { ${each(members, (m) => `t${m}: (one) => one.own${m} + ${n}`, ', ')} })`,
  ],
} satisfies Record<string, Workload>;

export const peers = {
  'a predicate with Extract': [
    "declare function is<Type extends Node['type']>(node: Node, type: Type): node is Extract<Node, { type: Type }>;",
    (n) => `(node: Node) => (is(node, 't${n}') ? node.own${n} : 0)`,
  ],
  'ts-pattern isMatching': [
    "import { isMatching } from 'ts-pattern';",
    (n) => `(node: Node) => (isMatching({ type: 't${n}' }, node) ? node.own${n} : 0)`,
  ],
  'ts-pattern match': [
    "import { match } from 'ts-pattern';",
    (n, members) =>
      `(node: Node) => match(node)${each(members, (m) => `.with({ type: 't${m}' }, (one) => one.own${m} + ${n})`, '')}.exhaustive()`,
  ],
  'remeda indexBy': [
    "import { indexBy } from 'remeda';",
    (n) => `(nodes: Node[]) => indexBy(nodes, (node) => node.id).k${n}.id`,
  ],
  'remeda groupByProp': [
    "import { groupByProp } from 'remeda';",
    (n) => `(nodes: Node[]) => groupByProp(nodes, 'type').t${n}?.[0].own${n}`,
  ],
} satisfies Record<string, Workload>;

/** A module that makes a workload's calls on a union of `members`. */
export function moduleOf([imports, call]: Workload, members: number): string {
  return `${imports}
type Base = Readonly<{ id: string; frame: string | null; link?: string; ${each(24, (n) => `f${n}: number;`, ' ')} }>;
${each(members, (n) => `type Node${n} = Base & Readonly<{ type: 't${n}'; own${n}: number }>;`)}
type Node = ${each(members, (n) => `Node${n}`, ' | ')};
${each(calls, (n) => `export const use${n} = ${call(n, members)};`)}
`;
}
