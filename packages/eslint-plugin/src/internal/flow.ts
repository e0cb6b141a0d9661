import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from './context.js';

/** A stretch of code without branches, from ESLint's code path analysis. */
interface Segment {
  nextSegments: Segment[];
}

/** The order in which some nodes of one function may be evaluated. */
export class Flow {
  /** Every recorded node, in the order of the source. */
  readonly nodes: Node[] = [];
  readonly #bySegment = new Map<Segment, Node[]>();
  readonly #current = new Set<Segment>();

  enter(segment: Segment): void {
    this.#current.add(segment);
    this.#bySegment.set(segment, []);
  }

  leave(segment: Segment): void {
    this.#current.delete(segment);
  }

  record(node: Node): void {
    this.nodes.push(node);
    for (const segment of this.#current) this.#bySegment.get(segment)?.push(node);
  }

  /** The nodes that may be evaluated after `start`, on a way that passes none for which `stopsAt` holds. */
  after(start: Node, stopsAt: (node: Node) => boolean): Set<Node> {
    const reached = new Set<Node>();
    const entered = new Set<Segment>();
    const ways = [...this.#bySegment]
      .filter(([, nodes]) => nodes.includes(start))
      .map(([segment, nodes]) => ({ segment, nodes: nodes.slice(nodes.indexOf(start) + 1) }));

    // The list grows while it is walked.
    for (const { segment, nodes } of ways) {
      const stop = nodes.findIndex(stopsAt);
      for (const node of stop < 0 ? nodes : nodes.slice(0, stop)) reached.add(node);
      for (const next of stop < 0 ? segment.nextSegments : []) {
        if (!entered.has(next)) ways.push({ segment: next, nodes: this.#bySegment.get(next) ?? [] });
        entered.add(next);
      }
    }
    return reached;
  }
}

/** Listeners that record the references, calls and writes of each function, and hand over its flow at its end. */
export function followFlow(onFunction: (flow: Flow) => void): TSESLint.RuleListener {
  const open: Flow[] = [];
  const record = (node: Node): void => open.at(-1)?.record(node);
  // typescript-eslint leaves the events of a code path out of its listener's type.
  const pathListeners = {
    onCodePathStart: () => open.push(new Flow()),
    onCodePathEnd() {
      const flow = open.pop();
      if (flow) onFunction(flow);
    },
    onCodePathSegmentStart: (segment: Segment) => open.at(-1)?.enter(segment),
    onCodePathSegmentEnd: (segment: Segment) => open.at(-1)?.leave(segment),
  } as unknown as TSESLint.RuleListener;
  return {
    ...pathListeners,
    'Identifier:exit': record,
    'ThisExpression:exit': record,
    'MemberExpression:exit': record,
    'CallExpression:exit': record,
    'AssignmentExpression:exit': record,
    'UpdateExpression:exit': record,
    'UnaryExpression:exit': record,
  };
}
