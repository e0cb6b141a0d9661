import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from '../../internal/context.js';

/** A stretch of code without branches, from ESLint's code path analysis. */
interface Segment {
  nextSegments: Segment[];
}

/** The order in which some nodes of one function may be evaluated. */
export class Flow {
  /** Every recorded node, in the order of the source. */
  readonly nodes: Node[] = [];
  readonly #bySegment = new Map<Segment, Node[]>();
  /** For each node, its segments and the position after it in each. */
  readonly #places = new Map<Node, { segment: Segment; next: number }[]>();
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
    const places = [...this.#current].map((segment) => ({
      segment,
      next: this.#bySegment.get(segment)?.push(node) ?? 0,
    }));
    this.#places.set(node, places);
  }

  /**
   * The nodes that may be evaluated after any of `starts`, on a way that passes none for which `stopsAt` holds. Each
   * comes with one start that leads to it. No node is visited twice, however many starts there are.
   */
  after<Start extends { node: Node }>(starts: Start[], stopsAt: (node: Node) => boolean): Map<Node, Start> {
    const reached = new Map<Node, Start>();
    const entered = new Set<Segment>();
    const walked = new Map<Segment, Set<number>>();
    // The latest start goes first, so that a node is put down to the nearest one before it.
    const ways = [...starts]
      .reverse()
      .flatMap((start) => (this.#places.get(start.node) ?? []).map((place) => ({ ...place, start })));

    // The list grows while it is walked.
    for (const { segment, next, start } of ways) {
      const nodes = this.#bySegment.get(segment) ?? [];
      let index = next;
      // A node of a `finally` block lies in two segments, and each must be walked.
      const seen = walked.get(segment) ?? new Set<number>();
      walked.set(segment, seen);
      for (; index < nodes.length && !seen.has(index) && !stopsAt(nodes[index]); index++) {
        seen.add(index);
        if (!reached.has(nodes[index])) reached.set(nodes[index], start);
      }
      for (const following of index === nodes.length ? segment.nextSegments : []) {
        if (!entered.has(following)) ways.push({ segment: following, next: 0, start });
        entered.add(following);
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
