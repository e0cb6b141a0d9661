import { checkKey } from '@exactkit/checks';
import type { InferredTuple, Uninferred } from '@exactkit/shared-types';
import type { Column, Covering, Missing, Repeated } from '@exactkit/types';
import { checkList, checkListOptions } from './internal/check-list.js';
import type { NoRepeats, RepeatOptions } from './internal/repeat-options.js';

/**
 * Checks at compile time that an array of objects has one for every value of a field, such as an option for each role.
 * `Item` may be an interface or a union.
 *
 * With `{ allowRepeats: true }`, each value must be there at least once.
 *
 * @typeParam Item - The type of the objects in the list.
 * @param options - `allowRepeats` lets a value be listed more than once.
 * @returns A function that takes the name of the field and the list, and returns the list as a readonly tuple.
 *
 * @example
 * ```ts
 * interface Shot { view: 'top' | 'left'; zoom: number }
 *
 * const shots = exhaustiveArrayBy<Shot>()('view', [
 *   { view: 'top', zoom: 1 },
 *   { view: 'left', zoom: 2 },
 * ]);
 * shots[1].view; // => 'left'
 * ```
 */
export function exhaustiveArrayBy<Item>(options?: NoRepeats): KeyedListMaker<Item>;
/**
 * Checks at compile time that a list holds at least one `Item` for every value of its `key` field.
 *
 * @typeParam Item - The type of the objects in the list.
 * @param options - `allowRepeats` lets a value be listed more than once.
 * @returns A function that takes the name of the field and the list, and returns the list as a readonly tuple.
 *
 * @example
 * ```ts
 * const checkSides = exhaustiveArrayBy<{ side: 'buy' | 'sell' }>({ allowRepeats: true });
 *
 * checkSides('side', [{ side: 'buy' }, { side: 'sell' }, { side: 'buy' }]).length; // => 3
 * ```
 */
export function exhaustiveArrayBy<Item>(options: RepeatOptions): KeyedListMaker<Item, true>;
export function exhaustiveArrayBy(options?: unknown): unknown {
  checkListOptions({ exhaustiveArrayBy }, options);
  return function make(key: unknown, list: unknown) {
    checkKey({ exhaustiveArrayBy: make }, key);
    checkList({ exhaustiveArrayBy: make }, list);
    return list;
  };
}

/**
 * The function that `exhaustiveArrayBy` returns. It is exported only so that your declaration files can name it, so
 * let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const listOf = exhaustiveArrayBy<{ view: 'top' | 'left' }>(); // A `KeyedListMaker`.
 * ```
 */
export interface KeyedListMaker<Item, AllowsRepeats = false> {
  /** Returns `list` as a readonly tuple. `key` names the field whose values it must cover. */
  <Key extends keyof Item, List extends InferredTuple<Item>>(
    key: Key,
    list: Covering<
      List,
      Missing<Item[Key], Column<List, Key>>,
      AllowsRepeats extends true ? never : Repeated<Column<List, Key>>
    >,
  ): Readonly<Uninferred<List>>;
}
