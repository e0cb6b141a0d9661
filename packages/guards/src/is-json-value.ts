import type { JsonValue } from '@exactkit/types';
import { keysOfPlain } from './internal/keys-of-plain.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Whether a value is JSON all the way down: no `NaN`, infinity, `undefined`, hole, class instance or cycle. It works at
 * any depth, and visits a shared node once. It narrows only the true branch.
 *
 * @param value - Any value.
 * @returns Whether it is JSON.
 *
 * @example
 * ```ts
 * isJsonValue({ ids: [1, 2], next: null }); // => true
 * isJsonValue({ at: new Date() }); // => false
 * ```
 */
export const isJsonValue = ((root: unknown): boolean => {
  const finished = new Map<unknown, boolean>();
  // An explicit stack, because the call stack ends at about 10,000 levels.
  const stack: { node?: unknown; children: Iterator<unknown, unknown> }[] = [{ children: [root].values() }];
  try {
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { done, value } = top.children.next();
      if (done) finished.set(stack.pop()?.node, true);
      else if (!isLeaf(value) && !finished.get(value)) {
        const children = childrenOf(value);
        // A node that was entered and is not finished is its own ancestor.
        if (!children || finished.has(value)) return false;
        finished.set(value, false);
        stack.push({ node: value, children: children.values() });
      }
    }
    return true;
  } catch {
    return false;
  }
}) as OneWayGuard<JsonValue, string | boolean | null>;

function isLeaf(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function childrenOf(value: unknown): unknown[] | undefined {
  // `Array.prototype` is itself an array, and the prototype of a subclass is not.
  if (Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))) return value as unknown[];
  return keysOfPlain(value)?.map((key) => (value as Record<string, unknown>)[key]);
}
