import { checkKey } from '@exactkit/errors';
import type { InferredTuple } from '@exactkit/shared-types';
import type { Column, Covering, Missing, Repeated, Uninferred } from '@exactkit/types';
import { listChecker } from './internal/check-list.js';

/**
 * Checks at compile time that a list holds exactly one `Item` for every value of its `key` field, and
 * returns it as a readonly tuple. `Item` may be an interface or a union.
 *
 * With `{ allowRepeats: true }`, every value must be there at least once.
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
export function exhaustiveArrayBy<Item>(options?: {
  /** Whether a member may be listed more than once. By default it may not. */
  readonly allowRepeats?: false | undefined;
}): <Key extends keyof Item, List extends InferredTuple<Item>>(
  key: Key,
  list: Covering<List, Missing<Item[Key], Column<List, Key>>, Repeated<Column<List, Key>>>,
) => Readonly<Uninferred<List>>;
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
export function exhaustiveArrayBy<Item>(options: {
  /** Whether a member may be listed more than once. By default it may not. */
  readonly allowRepeats?: boolean | undefined;
}): <Key extends keyof Item, List extends InferredTuple<Item>>(
  key: Key,
  list: Covering<List, Missing<Item[Key], Column<List, Key>>>,
) => Readonly<Uninferred<List>>;
export function exhaustiveArrayBy(options?: unknown): unknown {
  const checkList = listChecker('exhaustiveArrayBy', options);
  return (key: unknown, list: unknown) => {
    checkKey('exhaustiveArrayBy', key);
    return checkList(list);
  };
}
