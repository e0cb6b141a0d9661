import type { InferredTuple, Uninferred } from '@exactkit/shared-types';
import type { Covering, Missing, Repeated } from '@exactkit/types';
import { checkList, checkListOptions } from './internal/check-list.js';
import type { NoRepeats, RepeatOptions } from './internal/repeat-options.js';

/**
 * Checks at compile time that an array contains all the members of a union type. Each must be there exactly once, in
 * any order. A `Union[]` annotation checks only that nothing else is in it.
 *
 * With `{ allowRepeats: true }`, each member must be there at least once.
 *
 * @typeParam Union - The members that the list must hold.
 * @param options - `allowRepeats` lets a member be listed more than once.
 * @returns A function that takes the list, and returns it as a readonly tuple.
 *
 * @example
 * ```ts
 * type View = 'top' | 'left' | 'rear';
 *
 * const views = exhaustiveArray<View>()(['rear', 'top', 'left']);
 * views[0]; // => 'rear'
 * ```
 */
export function exhaustiveArray<Union>(options?: NoRepeats): ListMaker<Union>;
/**
 * Checks at compile time that a list holds every member of `Union` at least once.
 *
 * @typeParam Union - The members that the list must hold.
 * @param options - `allowRepeats` lets a member be listed more than once.
 * @returns A function that takes the list, and returns it as a readonly tuple.
 *
 * @example
 * ```ts
 * const turns = exhaustiveArray<'left' | 'right'>({ allowRepeats: true })(['left', 'right', 'left']);
 * turns.length; // => 3
 * ```
 */
export function exhaustiveArray<Union>(options: RepeatOptions): ListMaker<Union, true>;
export function exhaustiveArray(options?: unknown): unknown {
  checkListOptions({ exhaustiveArray }, options);
  return function make(list: unknown) {
    checkList({ exhaustiveArray: make }, list);
    return list;
  };
}

/**
 * The function that `exhaustiveArray` returns. It is exported only so that your declaration files can name it, so let
 * its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const listOf = exhaustiveArray<'top' | 'left'>(); // A `ListMaker`.
 * ```
 */
export interface ListMaker<Union, AllowsRepeats = false> {
  /** Returns `list` as a readonly tuple. */
  <List extends InferredTuple<Union>>(
    list: Covering<List, Missing<Union, List>, AllowsRepeats extends true ? never : Repeated<List>>,
  ): Readonly<Uninferred<List>>;
}
