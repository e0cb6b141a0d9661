import { isIn } from './internal/read-property.js';
import { isArray } from './is-array.js';
import type { Refined } from './refined.js';

/**
 * Checks that an array is not empty, so that its first item is known to be there. `length > 0` narrows nothing, and is
 * also true of `new Array(1)`.
 *
 * @param array - An array, readonly or not, or `null` or `undefined`.
 * @returns Whether index 0 is filled.
 *
 * @example
 * ```ts
 * const firstOf = (names: readonly [string, ...string[]]) => names[0];
 * const names: string[] = ['ann'];
 *
 * isNonEmpty(names) ? firstOf(names) : 'nobody'; // => 'ann'
 * ```
 */
export function isNonEmpty<List extends readonly unknown[] | null | undefined>(
  array: List,
): array is Refined<List, NonEmpty<List>>;
export function isNonEmpty(array: unknown): boolean {
  return isArray(array) && isIn(array, 0);
}

/** A list of the same items with a first one. It is readonly if `List` is. */
type NonEmpty<List> = List extends (infer Item)[]
  ? [Item, ...Item[]]
  : List extends readonly (infer Item)[]
    ? readonly [Item, ...Item[]]
    : never;
