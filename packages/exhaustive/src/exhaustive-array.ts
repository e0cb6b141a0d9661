import type { Covering, Missing, Repeated, Uninferred } from '@exactkit/types';
import type { TupleOf } from './internal/tuple-of.js';

/**
 * Checks at compile time that a list holds every member of `Union` exactly once, in any order, and
 * returns it as a readonly tuple. A `Union[]` annotation checks only that nothing else is in it.
 *
 * With `{ allowRepeats: true }`, every member must be there at least once.
 *
 * @example
 * ```ts
 * type View = 'top' | 'left' | 'rear';
 *
 * const views = exhaustiveArray<View>()(['rear', 'top', 'left']);
 * views[0]; // => 'rear'
 * ```
 */
export function exhaustiveArray<Union>(options?: {
  readonly allowRepeats?: false | undefined;
}): <List extends TupleOf<Union>>(
  list: Covering<List, Missing<Union, List>, Repeated<List>>,
) => Readonly<Uninferred<List>>;
/** Checks that a list holds every member of `Union` at least once. */
export function exhaustiveArray<Union>(options: {
  readonly allowRepeats?: boolean | undefined;
}): <List extends TupleOf<Union>>(list: Covering<List, Missing<Union, List>>) => Readonly<Uninferred<List>>;
export function exhaustiveArray(): unknown {
  return (list: unknown) => {
    // Only an absent list is caught: the shared wording would be several times the size of this function.
    if (!list) throw TypeError(`exhaustiveArray: got ${list as string}`);
    return list;
  };
}
