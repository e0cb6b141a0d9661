import { describe } from '@exactkit/checks';
import { fault, keyStep, type Mismatch } from './fault.js';
import { keysOfPlain } from './keys-of-plain.js';

/** An array or a plain object that is being walked. An array has no `keys`. */
interface Visit {
  node: Record<PropertyKey, unknown>;
  keys: string[] | undefined;
  length: number;
  index: number;
}

const keyOf = ({ keys, index }: Visit): PropertyKey => keys?.[index] ?? index;

/** The first value in `root` that is not JSON, with the visits that lead to it. */
export function firstNonJson(root: unknown): { value: unknown; stack: Visit[] } | undefined {
  const finished = new Map<unknown, boolean>();
  // An explicit stack, because the call stack ends at about 10,000 levels.
  const stack: Visit[] = [];
  let value = root;
  try {
    for (;;) {
      if (!isLeaf(value) && !finished.get(value)) {
        // A node that was entered and is not finished is its own ancestor.
        const visit = finished.has(value) ? undefined : visitOf(value);
        if (!visit) return { value, stack };
        finished.set(value, false);
        stack.push(visit);
      }
      let top = stack.at(-1);
      while (top && !(++top.index < top.length)) {
        finished.set(stack.pop()?.node, true);
        top = stack.at(-1);
      }
      if (!top) return undefined;
      value = top.node[keyOf(top)];
    }
  } catch {
    return { value: undefined, stack }; // A getter or a proxy refused to be read.
  }
}

/** Why `root` is not JSON. */
export function faultInJson(root: unknown): Mismatch {
  const { value, stack } = firstNonJson(root) ?? { value: root, stack: [] };
  const path = stack.map(keyOf);
  const got = stack.some(({ node }) => node === value) ? 'a cycle' : describe(value);
  return { ...fault('JSON', got), path, where: path.map(keyStep).join('') };
}

function isLeaf(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function visitOf(value: unknown): Visit | undefined {
  const node = value as Visit['node'];
  // `Array.prototype` is itself an array, and the prototype of a subclass is not.
  if (Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value)))
    return { node, keys: undefined, length: value.length, index: -1 };
  const keys = keysOfPlain(value);
  return keys && { node, keys, length: keys.length, index: -1 };
}
