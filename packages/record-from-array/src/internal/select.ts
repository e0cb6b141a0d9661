import { checkKey, isKey, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** A field name or a function, as the implementations see it. */
export type Selector = PropertyKey | ((item: never, index: number) => unknown);

/** Throws unless `selector` is a field name or a function. */
export function checkSelector(caller: Caller, selector: unknown): void {
  if (typeof selector !== 'function' && !isKey(selector))
    throw wrongKind(caller, 'a field or a function', selector);
}

/** What `selector` picks from `item`. */
export function select(selector: Selector, item: unknown, index: number): unknown {
  return typeof selector === 'function'
    ? selector(item as never, index)
    : (item as Record<PropertyKey, unknown> | null | undefined)?.[selector];
}

/** The key that `selector` picks from `item`. */
export function selectKey(caller: Caller, selector: Selector, item: unknown, index: number): PropertyKey {
  return checkKey(caller, select(selector, item, index), index);
}
