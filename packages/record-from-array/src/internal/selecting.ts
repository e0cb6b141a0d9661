import { wrongKind } from '@exactkit/errors';

/** A field name or a function, as the implementations see it. */
export type Selector = PropertyKey | ((item: never, index: number) => unknown);

/** What `selector` picks from `item`. */
export function select(selector: Selector, item: unknown, index: number): unknown {
  return typeof selector === 'function'
    ? selector(item as never, index)
    : (item as Record<PropertyKey, unknown> | null | undefined)?.[selector];
}

/** The key that `selector` picks from `item`. Anything else would be filed under its text, such as `'undefined'`. */
export function selectKey(caller: string, selector: Selector, item: unknown, index: number): PropertyKey {
  const key = select(selector, item, index);
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol') return key;
  throw wrongKind(caller, 'a key', key, ` at index ${index}`);
}
