import { checkKey, wrongKind } from '@exactkit/errors';

/** A field name or a function, as the implementations see it. */
export type Selector = PropertyKey | ((item: never, index: number) => unknown);

/** Throws unless `selector` is a field name or a function. `role` says what it selects. */
export function checkSelector(caller: string, selector: unknown, role: 'key' | 'value'): void {
  const kind = typeof selector;
  if (kind !== 'function' && kind !== 'string' && kind !== 'number' && kind !== 'symbol')
    throw wrongKind(caller, 'a field or a function', selector, ` for the ${role}`);
}

/** What `selector` picks from `item`. */
export function select(selector: Selector, item: unknown, index: number): unknown {
  return typeof selector === 'function'
    ? selector(item as never, index)
    : (item as Record<PropertyKey, unknown> | null | undefined)?.[selector];
}

/** The key that `selector` picks from `item`. */
export function selectKey(caller: string, selector: Selector, item: unknown, index: number): PropertyKey {
  return checkKey(caller, select(selector, item, index), index);
}
